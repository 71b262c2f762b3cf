package org.sunkeeper.analytics.faults;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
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
  static Performance of(
      Classification classification, OperatingConditions.Day day, DayEnergy energy) {
    SampleFilter filter = classification.filter();
    OperatingConditions conditions = filter.conditions();
    double cleanKwh = Objects.requireNonNullElse(energy.expectedKwh(), Double.NaN);
    for (int band = OperatingConditions.LIGHT_BANDS - 1; band > 0; band--) {
      int wanted = band;
      Optional<List<Integer>> best =
          day
              .indexes()
              .filter(
                  i ->
                      filter.passes(i)
                          && !classification.overruled().test(i)
                          && !filter.isClipped(i)
                          && !filter.mayBeShaded(i)
                          && conditions.lightBand(i) == wanted)
              .boxed()
              .collect(Collectors.groupingBy(i -> classification.classes().at(i)))
              .entrySet()
              .stream()
              .filter(entry -> hours(conditions, entry.getValue()) >= ENOUGH_HOURS)
              .filter(
                  entry ->
                      entry.getKey().isSized() && entry.getKey().lossShare(conditions.array()) < 1)
              .min(Comparator.comparing(entry -> entry.getKey().lossShare(conditions.array())))
              .map(Map.Entry::getValue);
      if (best.isPresent()) {
        return measure(classification, day, best.get(), band, cleanKwh);
      }
    }
    return new Performance(day.date(), Double.NaN, Double.NaN, 0, cleanKwh);
  }

  private static Performance measure(
      Classification classification,
      OperatingConditions.Day day,
      List<Integer> samples,
      int band,
      double cleanKwh) {
    OperatingConditions conditions = classification.filter().conditions();
    FaultClass faultClass = classification.classes().at(samples.get(0));
    double shareLeft = 1 - faultClass.lossShare(conditions.array());
    double[] shares =
        samples.stream().mapToDouble(i -> classification.filter().share(i) / shareLeft).toArray();
    double scatter =
        Math.max(
            LEAST_SCATTER[band], (Quantiles.of(shares, 0.75) - Quantiles.of(shares, 0.25)) / 1.35);
    double hours = hours(conditions, samples);
    // A short spell of sun sees one angle and one temperature, and so more of the model's error.
    double error =
        Math.hypot(
            scatter / Math.sqrt(Math.min(samples.size(), INDEPENDENT_SAMPLES_AN_HOUR * hours)),
            Math.hypot(
                DAY_SCATTER[band] * Math.max(1, Math.sqrt(4 / hours)),
                unexplainedHeat(classification.temperature())));
    return new Performance(
        day.date(), Quantiles.median(shares), error, faultClass.code(), cleanKwh);
  }

  /**
   * Hot and cool weeks look like dirt and cleaning. They last, so this is more than a day's
   * scatter.
   */
  private static double unexplainedHeat(CellTemperatureModel temperature) {
    return switch (temperature) {
      case MODULE -> 0;
      case AIR -> 0.01;
      case NONE -> 0.025;
    };
  }

  private static double hours(OperatingConditions conditions, List<Integer> samples) {
    return samples.stream().mapToLong(conditions.steps()::spanMs).sum() / 3.6e6;
  }
}
