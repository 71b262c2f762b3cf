package org.sunkeeper.analytics.faults;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;

/** Turns the samples of an array with POA irradiance into analysed days. */
public final class FaultAnalysis {
  private FaultAnalysis() {}

  /** Analyses a span, going on from where an earlier span's path ended, if there is one. */
  public static List<AnalysedDay> of(
      FaultModel model, PvSamples samples, List<MarkedSpan> marks, @Nullable PathState start) {
    return of(model.classifier().classify(samples, marks, start));
  }

  private static List<AnalysedDay> of(Classification classification) {
    SampleFilter filter = classification.filter();
    OperatingConditions conditions = filter.conditions();
    double[] powerW = conditions.each(filter::usablePowerW);
    double[] expectedW =
        conditions.each(
            i -> classification.heldBack().test(i) ? powerW[i] : filter.expectedW(i, 1));
    double[] dirtyW =
        conditions.each(
            i ->
                classification.heldBack().test(i)
                    ? powerW[i]
                    : filter.expectedW(i, classification.soilingRatio(i)));
    DayFindings findings =
        new DayFindings(
            conditions,
            classification.classes(),
            powerW,
            expectedW,
            dirtyW,
            classification.voltage().isKnown()
                ? conditions.each(classification.voltage()::share)
                : new double[0]);
    EnergySums sums =
        new EnergySums(
            filter,
            classification.temperature(),
            powerW,
            expectedW,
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
                  classification.ends().get(day.date()));
            })
        .toList();
  }
}
