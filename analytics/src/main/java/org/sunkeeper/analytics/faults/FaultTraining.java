package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.TrainingTuning.TRAINING;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.CleanLevel;
import org.sunkeeper.analytics.faults.expected.ExpectedPower;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.hmm.ClassNetwork;
import org.sunkeeper.analytics.faults.hmm.Residuals;
import org.sunkeeper.analytics.faults.voltage.ExpectedVoltage;
import org.sunkeeper.analytics.faults.voltage.VoltagePath;
import org.sunkeeper.analytics.readings.Series;

/**
 * Learns an array's model from its own history, which need not be healthy or clean. It decodes the
 * history, takes out the faults and dirt that it finds, and fits what is left: first against the PV
 * power model, then against its own first fit.
 */
public final class FaultTraining {

  private final History history;
  private final OperatingConditions conditions;
  private final double[] modelledW;
  private final Classifier untrained;
  private final Random random;

  /** It decodes the history with a classifier that has learned nothing. */
  FaultTraining(History history, Classifier untrained, long seed) {
    this.untrained = untrained;
    this.history = history;
    // Its samples have the same indexes as in the whole history, which they begin.
    conditions = history.plant.conditions(history.samples.between(0, history.heldOutFromMs()));
    modelledW = ModelledPower.powerW(conditions, history.temperature);
    random = new Random(seed);
  }

  /**
   * A model, and the days held out from it, with their lasting faults taken out.
   *
   * @param usesMarks whether any sample that it learned from was marked by a person
   */
  public record Trained(FaultModel model, HeldOutDays heldOut, boolean usesMarks) {}

  /**
   * Needs {@link History#DAYS_NEEDED} usable days. The same history and seed give the same model.
   */
  public static Trained train(History history, long seed) {
    if (history.usableDays() < History.DAYS_NEEDED) {
      throw new IllegalArgumentException("Too little history to train on");
    }
    return new FaultTraining(history, FaultModel.ofNameplate(history.plant).classifier(), seed)
        .run();
  }

  /** All that is learned before the class network, which is trained on the residuals. */
  record Fit(
      ExpectedPower power,
      @Nullable ExpectedVoltage voltage,
      FaultClasses classes,
      Residuals residuals,
      boolean usesMarks) {}

  private Trained run() {
    Fit fit = fitHistory();
    FaultModel model =
        new FaultModel(
            history.plant,
            fit.power,
            fit.voltage,
            fit.classes,
            ClassNetwork.train(fit.residuals, random));
    return new Trained(model, heldOut(model), fit.usesMarks);
  }

  Fit fitHistory() {
    double level = history.healthyLevel();
    Classification first = classify(Arrays.stream(modelledW).map(w -> w * level).toArray());
    ExpectedPower draft = fit(first, sharesLeft(first, TRAINING.firstUndoneFrom()), null);
    Classification second = classify(draft.powerW(conditions));
    double[] sharesLeft = sharesLeft(second, TRAINING.thenUndoneFrom());
    ExpectedPower expected = fit(second, sharesLeft, draft);

    Classification last = classify(expected.powerW(conditions));
    double[] lastSharesLeft = sharesLeft(last, TRAINING.thenUndoneFrom());
    int[] rows = rows(last);
    Residuals healthy = residuals(last, rows, lastSharesLeft);
    return new Fit(
        expected,
        last.healthyVoltage().orElse(null),
        classes(healthy),
        healthy,
        Arrays.stream(rows).anyMatch(last::isMarked));
  }

  private Classification classify(double[] expectedW) {
    SampleFilter filter = new SampleFilter(conditions, expectedW, history.witnesses);
    return untrained.decode(
        filter,
        history.temperature,
        VoltagePath.unknown(filter, history.temperature),
        history.marks,
        history.marks,
        null);
  }

  /** The share of the array that worked at each sample, counting only faults of some length. */
  private static double[] sharesLeft(Classification classification, Duration shortest) {
    OperatingConditions conditions = classification.filter().conditions();
    double[] shares = new double[conditions.size()];
    Arrays.fill(shares, 1);
    int[] judged =
        IntStream.range(0, conditions.size()).filter(classification.filter()::passes).toArray();
    for (int[] run : Groups.consecutive(judged, i -> classification.classes().at(i).cause())) {
      boolean lasting =
          conditions.timeMs(run[run.length - 1]) - conditions.timeMs(run[0]) >= shortest.toMillis();
      for (int i : run) {
        if (lasting || classification.isMarked(i)) {
          FaultClass faultClass = classification.classes().at(i);
          double left =
              faultClass.isSized()
                  ? 1 - faultClass.lossShare(conditions.array())
                  : classification.filter().share(i) / classification.soilingRatio(i);
          shares[i] = Math.max(0.05, left);
        }
      }
    }
    return shares;
  }

  private ExpectedPower fit(
      Classification classification, double[] sharesLeft, @Nullable ExpectedPower earlier) {
    List<OperatingConditions.Day> days = history.learned();
    double[] levels =
        days.stream()
            .mapToDouble(day -> Math.log(classification.soilingRatio(day.from())))
            .toArray();
    double[] clean =
        CleanLevel.of(
            days.stream().mapToLong(day -> day.date().toEpochDay()).toArray(),
            levels,
            history.temperature == CellTemperatureModel.NONE);
    double[] logCorrection = new double[conditions.size()];
    for (int day = 0; day < days.size(); day++) {
      for (int i = days.get(day).from(); i < days.get(day).to(); i++) {
        double healthyW = conditions.powerW(i) / sharesLeft[i];
        logCorrection[i] = Math.log(healthyW / modelledW[i]) + clean[day] - levels[day];
      }
    }
    return ExpectedPower.fit(
        conditions, history.temperature, rows(classification), logCorrection, earlier, random);
  }

  private int[] rows(Classification classification) {
    return history.learned().stream()
        .flatMapToInt(OperatingConditions.Day::indexes)
        .filter(
            i ->
                classification.filter().passes(i)
                    && !classification.filter().isClipped(i)
                    && !classification.filter().mayBeShaded(i))
        .filter(
            i ->
                classification.classes().at(i).isSized()
                    && !classification.classes().at(i).isWithoutPower())
        .toArray();
  }

  private Residuals residuals(Classification classification, int[] rows, double[] sharesLeft) {
    double[][] byRegime = new double[OperatingConditions.REGIMES][];
    Arrays.setAll(
        byRegime,
        regime ->
            Arrays.stream(rows)
                .filter(i -> conditions.regime(i) == regime)
                .mapToDouble(i -> logShare(classification, i) - Math.log(sharesLeft[i]))
                .toArray());
    return Residuals.measured(
        byRegime, history.learned().size(), Residuals.feelsClouds(conditions.array()));
  }

  private static double logShare(Classification classification, int i) {
    return Math.log(classification.filter().share(i) / classification.soilingRatio(i));
  }

  /** Without a module thermometer, one day's weather can cost as much as a small fault. */
  private FaultClasses classes(Residuals healthy) {
    boolean fine = history.temperature == CellTemperatureModel.MODULE;
    double unseen = Residuals.unseenShare(history.learned().size());
    double byScatter =
        (TRAINING.deviationsToAClass() + TRAINING.deviationsForUnseen() * unseen)
            * (healthy.deviation(OperatingConditions.LIGHT_BANDS - 1)
                + healthy.deviation(OperatingConditions.REGIMES - 1))
            / 2;
    double smallest =
        Math.max(
            fine ? TRAINING.finestResolution() : FaultClasses.ROUGH_RESOLUTION,
            Math.min(TRAINING.coarsestResolution(), byScatter));
    return FaultClasses.of(conditions.array(), smallest, fine ? smallest / 2 : smallest);
  }

  private HeldOutDays heldOut(FaultModel model) {
    PvSamples whole = history.samples;
    double[] sharesLeft =
        sharesLeft(
            model.classifier().classify(history.conditions, history.witnesses, history.marks, null),
            TRAINING.thenUndoneFrom());
    double[] repairedW = new double[whole.size()];
    Arrays.setAll(repairedW, i -> whole.powerW()[i] / sharesLeft[i]);
    return new HeldOutDays(
        history.plant,
        history.witnesses,
        whole
            .withPower(repairedW)
            .withElectrical(whole.voltageV(), Series.EMPTY.at(whole.timesMs()))
            .between(history.heldOutFromMs(), Long.MAX_VALUE));
  }
}
