package org.sunkeeper.analytics.faults;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.Witnesses;

/** Turns the samples of an array with POA irradiance into analysed days. */
public final class FaultAnalysis {
  private FaultAnalysis() {}

  /** Analyses a span, going on from where an earlier span's path ended, if there is one. */
  public static List<AnalysedDay> of(
      FaultModel model, PvSamples samples, List<MarkedSpan> marks, @Nullable PathState start) {
    OperatingConditions measured = model.classifier().plant().conditions(samples);
    return of(model, measured, Witnesses.of(measured), marks, start);
  }

  /** With what the array's past and the site's other arrays show. */
  @Internal
  public static List<AnalysedDay> of(
      FaultModel model,
      PvSamples samples,
      Witnesses witnesses,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    return of(model, model.classifier().plant().conditions(samples), witnesses, marks, start);
  }

  private static List<AnalysedDay> of(
      FaultModel model,
      OperatingConditions measured,
      Witnesses witnesses,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    KnownLosses known = new KnownLosses(measured, witnesses);
    Classification classification =
        model.classifier().classify(known.rest(), witnesses, marks, start);
    boolean trained = model.thermometer().isPresent();
    SampleFilter filter = classification.filter();
    OperatingConditions conditions = filter.conditions();
    double[] powerW = conditions.each(filter::usablePowerW);
    double[] dirtyW = conditions.each(i -> filter.expectedW(i, classification.soilingRatio(i)));
    ShadeLosses shade = new ShadeLosses(filter, classification.classes(), dirtyW);
    double[] peerShare = known.peerShares(filter);
    SampleClasses classes = shade.classes().besidePeers(peerShare, classification::isMarked);
    // A trained model has learned the array's own level, and the rating is that of its peers.
    double[] raised = conditions.each(i -> classification.isMarked(i) ? 1 : 1 / peerShare[i]);
    double[] unclippedW = conditions.each(i -> filter.unclippedW(i) * (trained ? raised[i] : 1));
    double[] expectedW = conditions.each(i -> filter.expectedW(i, trained ? raised[i] : 1));
    DayFindings rest =
        new DayFindings(
            conditions,
            classes,
            powerW,
            expectedW,
            conditions.each(
                i -> {
                  FaultClass given = classification.classes().at(i);
                  if (classification.overruled().test(i)
                      && given.isSized()
                      && given.state().isFault()) {
                    // It loses what the person's count takes, and the rest is not explained.
                    return Math.max(0, powerW[i]) + given.lossShare(conditions.array()) * dirtyW[i];
                  }
                  return raised[i] == 1 || !given.equals(FaultClass.NORMAL)
                      ? dirtyW[i]
                      : filter.expectedW(i, classification.soilingRatio(i) * raised[i]);
                }),
            classification.voltage().isKnown()
                ? conditions.each(classification.voltage()::share)
                : new double[0]);
    DayFindings findings =
        known.laidOver(
            rest,
            i -> dirtyW[i],
            i -> filter.failedCheck(conditions.location().dateOf(conditions.timeMs(i))).isEmpty(),
            MarkedSpan.at(marks, conditions.timesMs()));
    EnergySums sums =
        new EnergySums(
            filter,
            classification.temperature(),
            findings.powerW(),
            expectedW,
            unclippedW,
            conditions.each(classification::soilingRatio));
    return conditions.days().stream()
        .map(
            day -> {
              DayEnergy energy = sums.energy(day);
              return new AnalysedDay(
                  day.date(),
                  energy,
                  sums.balance(day),
                  Availability.UNKNOWN,
                  DayLevel.of(classification, day, energy),
                  filter.failedCheck(day.date()).map(Doubt::of).orElse(null),
                  findings.runs(day),
                  findings.hourCodes(day),
                  findings.trace(day),
                  classification.ends().get(day.date()),
                  shade.of(day),
                  known.culprits(day, findings));
            })
        .toList();
  }
}
