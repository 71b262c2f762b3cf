package org.sunkeeper.analytics.faults.reference;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * From power alone, what a curtailed array would have given: its own clear day of that season,
 * under the sky of the day's free hours.
 */
final class UnheldPower {
  private static final int NEAR_DAYS = 8;
  private static final int FEWEST_SAMPLES = 4;
  private static final double UPPER_EDGE = 0.85;
  private static final double CLIPPED_FROM = 0.98;

  private final OperatingConditions conditions;
  private final OperatingConditions.Day day;
  private final Function<OperatingConditions.Day, IntStream> free;
  private final IntToDoubleFunction clearness;
  private final double[] clearW;
  private final double limitW;

  /**
   * The free samples are those in good sun that nothing held, and the clearness is their share of a
   * clear sky's power.
   */
  UnheldPower(
      OperatingConditions conditions,
      OperatingConditions.Day day,
      Function<OperatingConditions.Day, IntStream> free,
      IntToDoubleFunction clearness,
      double[] clearW,
      double limitW) {
    this.conditions = conditions;
    this.day = day;
    this.free = free;
    this.clearness = clearness;
    this.clearW = clearW;
    this.limitW = limitW;
  }

  /**
   * While a limit binds, the sky allows more than it. So only the free samples with such a sky
   * count.
   */
  IntToDoubleFunction above(IntToDoubleFunction heldW) {
    if (day.indexes().allMatch(i -> Double.isNaN(heldW.applyAsDouble(i)))) {
      return i -> clearW[i];
    }
    List<OperatingConditions.Day> near =
        conditions.days().stream()
            .filter(
                other -> Math.abs(ChronoUnit.DAYS.between(other.date(), day.date())) <= NEAR_DAYS)
            .toList();
    NavigableMap<Integer, Double> edges = new TreeMap<>();
    IntPredicate unclipped = i -> clearness.applyAsDouble(i) * clearW[i] < CLIPPED_FROM * limitW;
    near.stream()
        .flatMap(other -> free.apply(other).boxed())
        .collect(Collectors.groupingBy(this::slot))
        .forEach(
            (slot, samples) -> {
              if (samples.size() >= FEWEST_SAMPLES && samples.stream().allMatch(unclipped::test)) {
                edges.put(
                    slot,
                    Quantiles.of(
                        samples.stream().mapToDouble(clearness::applyAsDouble).toArray(),
                        UPPER_EDGE));
              }
            });
    IntToDoubleFunction edge =
        i ->
            Stream.of(edges.floorEntry(slot(i)), edges.ceilingEntry(slot(i)))
                .filter(Objects::nonNull)
                .mapToDouble(Map.Entry::getValue)
                .average()
                .orElse(1);
    int[] told =
        (free.apply(day).count() >= FEWEST_SAMPLES
                ? free.apply(day)
                : near.stream().flatMapToInt(free))
            .toArray();
    // Under a low sun, haze and the season's advance say more than the clouds.
    double highW = Quantiles.median(Arrays.stream(told).mapToDouble(i -> clearW[i]).toArray());
    double[] skies =
        Arrays.stream(told)
            .filter(i -> clearW[i] >= highW)
            .mapToDouble(
                i -> unclipped.test(i) ? clearness.applyAsDouble(i) / edge.applyAsDouble(i) : 1)
            .filter(Double::isFinite)
            .toArray();
    return i -> {
      if (Double.isNaN(heldW.applyAsDouble(i))) {
        return clearW[i];
      }
      double sunnyW = edge.applyAsDouble(i) * clearW[i];
      double leastW = heldW.applyAsDouble(i);
      return Arrays.stream(skies)
          .map(sky -> Math.min(limitW, sky * sunnyW))
          .filter(watts -> watts > leastW)
          .average()
          .orElse((leastW + Math.min(limitW, Math.max(leastW, sunnyW))) / 2);
    };
  }

  private int slot(int i) {
    long timeMs = conditions.timeMs(i);
    return DaySurvey.slotOf(
        timeMs, conditions.location().solarNoonMs(conditions.location().dateOf(timeMs)));
  }
}
