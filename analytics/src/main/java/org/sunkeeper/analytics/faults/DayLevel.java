package org.sunkeeper.analytics.faults;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.models.Quantiles;

/** Measures a day's performance from its judged samples, for the soiling analysis. */
final class DayLevel {
  /** How far one sample scatters in fair and in clear light, at the least. */
  private static final double[] LEAST_SCATTER = {Double.NaN, 0.03, 0.004};

  /** What a day's spectrum, wind and dew leave, however many samples it has. */
  private static final double[] DAY_SCATTER = {Double.NaN, 0.02, 0.003};

  private static final double ENOUGH_HOURS = 0.7;
  private static final double INDEPENDENT_SAMPLES_AN_HOUR = 1.5;

  private DayLevel() {}

  /** From the best light that it had for long enough, and then from its healthiest class. */
  static Performance of(Judgement judgement, Scene.Day day, DayEnergy energy) {
    Gate gate = judgement.gate;
    Scene scene = gate.scene;
    double cleanKwh = Objects.requireNonNullElse(energy.expectedKwh(), Double.NaN);
    for (int band = Scene.LIGHT_BANDS - 1; band > 0; band--) {
      int wanted = band;
      Optional<List<Integer>> best =
          day
              .indexes()
              .filter(i -> gate.passes(i) && !gate.isClipped(i) && scene.lightBand(i) == wanted)
              .boxed()
              .collect(Collectors.groupingBy(i -> judgement.classes[i]))
              .entrySet()
              .stream()
              .filter(entry -> hours(scene, entry.getValue()) >= ENOUGH_HOURS)
              .filter(
                  entry ->
                      entry.getKey().isSized() && entry.getKey().lossShare(scene.plant.array()) < 1)
              .min(Comparator.comparing(entry -> entry.getKey().lossShare(scene.plant.array())))
              .map(Map.Entry::getValue);
      if (best.isPresent()) {
        return measure(judgement, day, best.get(), band, cleanKwh);
      }
    }
    return new Performance(day.date(), Double.NaN, Double.NaN, 0, cleanKwh);
  }

  private static Performance measure(
      Judgement judgement, Scene.Day day, List<Integer> samples, int band, double cleanKwh) {
    Scene scene = judgement.gate.scene;
    FaultClass faultClass = judgement.classes[samples.get(0)];
    double shareLeft = 1 - faultClass.lossShare(scene.plant.array());
    double[] shares =
        samples.stream().mapToDouble(i -> judgement.gate.share(i) / shareLeft).toArray();
    double scatter =
        Math.max(
            LEAST_SCATTER[band], (Quantiles.of(shares, 0.75) - Quantiles.of(shares, 0.25)) / 1.35);
    double hours = hours(scene, samples);
    // A short spell of sun sees one angle and one temperature, and so more of the model's error.
    double error =
        Math.hypot(
            scatter / Math.sqrt(Math.min(samples.size(), INDEPENDENT_SAMPLES_AN_HOUR * hours)),
            Math.hypot(
                DAY_SCATTER[band] * Math.max(1, Math.sqrt(4 / hours)),
                unexplainedHeat(judgement.thermometer)));
    return new Performance(
        day.date(), Quantiles.median(shares), error, faultClass.code(), cleanKwh);
  }

  /**
   * Hot and cool weeks look like dirt and cleaning. They last, so this is more than a day's
   * scatter.
   */
  private static double unexplainedHeat(Thermometer thermometer) {
    return switch (thermometer) {
      case MODULE -> 0;
      case AIR -> 0.01;
      case NONE -> 0.025;
    };
  }

  private static double hours(Scene scene, List<Integer> samples) {
    return samples.stream().mapToLong(scene.steps::spanMs).sum() / 3.6e6;
  }
}
