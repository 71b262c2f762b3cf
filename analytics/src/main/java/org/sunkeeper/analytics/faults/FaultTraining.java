package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Series;

/**
 * Learns an array's model from its own history, which need not be healthy or clean. It decodes the
 * history, takes out the faults and dirt that it finds, and fits what is left: first against the
 * nameplate, then against its own first fit.
 */
public final class FaultTraining {
  /**
   * The nameplate takes daily shade for short faults, which the first fit must be free to learn.
   */
  private static final Duration FIRST_UNDONE_FROM = Duration.ofHours(36);

  private static final Duration THEN_UNDONE_FROM = Duration.ofHours(2);

  /** The smallest class lies this many deviations of a clear sample below healthy power. */
  private static final double DEVIATIONS_TO_A_CLASS = 3;

  private static final double FINEST_RESOLUTION = 0.06;
  private static final double COARSEST_RESOLUTION = 0.25;

  private final History history;
  private final Scene scene;
  private final double[] nameplateW;
  private final Random random;

  private FaultTraining(History history, long seed) {
    this.history = history;
    // Its samples have the same indexes as in the whole history, which they begin.
    scene =
        new Scene(history.scene.plant, history.scene.samples.between(0, history.heldOutFromMs()));
    nameplateW = Nameplate.powerW(scene, history.thermometer);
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
    return new FaultTraining(history, seed).run();
  }

  private Trained run() {
    Likelihoods rough = FaultModel.ofNameplate(scene.plant).likelihoods();
    double level = history.healthyLevel();
    Judgement first = judge(Arrays.stream(nameplateW).map(w -> w * level).toArray(), rough);
    ExpectedPower draft = fit(first, sharesLeft(first, FIRST_UNDONE_FROM), null);
    Judgement second = judge(draft.powerW(scene), rough);
    double[] sharesLeft = sharesLeft(second, THEN_UNDONE_FROM);
    ExpectedPower expected = fit(second, sharesLeft, draft);

    Judgement last = judge(expected.powerW(scene), rough);
    double[] lastSharesLeft = sharesLeft(last, THEN_UNDONE_FROM);
    int[] rows = rows(last);
    Residuals healthy = residuals(last, rows, lastSharesLeft);
    FaultClasses classes = classes(healthy);
    FaultModel model =
        new FaultModel(
            scene.plant,
            expected,
            ExpectedVoltage.fit(last).orElse(null),
            classes,
            ClassNetwork.train(healthy, random));
    return new Trained(model, heldOut(model), Arrays.stream(rows).anyMatch(last::isMarked));
  }

  private Judgement judge(double[] expectedW, Likelihoods likelihoods) {
    Gate gate = new Gate(scene, expectedW);
    return new Judgement(
        gate,
        likelihoods,
        history.thermometer,
        new VoltagePath(gate, history.thermometer),
        history.marks,
        null);
  }

  /** The share of the array that worked at each sample, counting only faults of some length. */
  private static double[] sharesLeft(Judgement judgement, Duration shortest) {
    Scene scene = judgement.gate.scene;
    double[] shares = new double[scene.size()];
    Arrays.fill(shares, 1);
    int[] judged = IntStream.range(0, scene.size()).filter(judgement.gate::passes).toArray();
    for (int[] run : Groups.consecutive(judged, i -> judgement.classes[i])) {
      FaultClass faultClass = judgement.classes[run[0]];
      boolean lasting =
          scene.timeMs(run[run.length - 1]) - scene.timeMs(run[0]) >= shortest.toMillis();
      for (int i : run) {
        if (lasting || judgement.isMarked(i)) {
          double left =
              faultClass.isSized()
                  ? 1 - faultClass.lossShare(scene.plant.array())
                  : judgement.gate.share(i) / judgement.soilingRatio[i];
          shares[i] = Math.max(0.05, left);
        }
      }
    }
    return shares;
  }

  private ExpectedPower fit(
      Judgement judgement, double[] sharesLeft, @Nullable ExpectedPower earlier) {
    List<Scene.Day> days = history.learned();
    double[] levels =
        days.stream().mapToDouble(day -> Math.log(judgement.soilingRatio[day.from()])).toArray();
    double[] clean =
        CleanLevel.of(
            days.stream().mapToLong(day -> day.date().toEpochDay()).toArray(),
            levels,
            history.thermometer == Thermometer.NONE);
    double[] logCorrection = new double[scene.size()];
    for (int day = 0; day < days.size(); day++) {
      for (int i = days.get(day).from(); i < days.get(day).to(); i++) {
        double healthyW = scene.powerW(i) / sharesLeft[i];
        logCorrection[i] = Math.log(healthyW / nameplateW[i]) + clean[day] - levels[day];
      }
    }
    return ExpectedPower.fit(
        scene, history.thermometer, rows(judgement), logCorrection, earlier, random);
  }

  private int[] rows(Judgement judgement) {
    return history.learned().stream()
        .flatMapToInt(Scene.Day::indexes)
        .filter(i -> judgement.gate.passes(i) && !judgement.gate.isClipped(i))
        .filter(
            i -> judgement.classes[i].isSized() && !judgement.classes[i].state().isWithoutPower())
        .toArray();
  }

  private Residuals residuals(Judgement judgement, int[] rows, double[] sharesLeft) {
    double[][] byBand = new double[Scene.LIGHT_BANDS][];
    Arrays.setAll(
        byBand,
        band ->
            Arrays.stream(rows)
                .filter(i -> scene.lightBand(i) == band)
                .mapToDouble(i -> logShare(judgement, i) - Math.log(sharesLeft[i]))
                .toArray());
    return Residuals.measured(byBand, history.learned().size());
  }

  private static double logShare(Judgement judgement, int i) {
    return Math.log(judgement.gate.share(i) / judgement.soilingRatio[i]);
  }

  /** Without a module thermometer, one day's weather can cost as much as a small fault. */
  private FaultClasses classes(Residuals healthy) {
    boolean fine = history.thermometer == Thermometer.MODULE;
    double byScatter = DEVIATIONS_TO_A_CLASS * healthy.deviation(Scene.LIGHT_BANDS - 1);
    double smallest =
        Math.max(
            fine ? FINEST_RESOLUTION : FaultClasses.ROUGH_RESOLUTION,
            Math.min(COARSEST_RESOLUTION, byScatter));
    return FaultClasses.of(scene.plant.array(), smallest, fine ? smallest / 2 : smallest);
  }

  private HeldOutDays heldOut(FaultModel model) {
    PvSamples whole = history.scene.samples;
    double[] sharesLeft = sharesLeft(model.judge(whole, history.marks, null), THEN_UNDONE_FROM);
    double[] repairedW = new double[whole.size()];
    Arrays.setAll(repairedW, i -> whole.powerW()[i] / sharesLeft[i]);
    return new HeldOutDays(
        scene.plant,
        whole
            .withPower(repairedW)
            .withElectrical(whole.voltageV(), Series.EMPTY.at(whole.timesMs()))
            .between(history.heldOutFromMs(), Long.MAX_VALUE));
  }
}
