package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Before its training, and in a season that its model has not seen, an array's days may have
 * another shape than is expected. A loss that such a misfit can make counts only once it has lasted
 * through two days.
 */
final class ModelMisfit {
  private static final int FEWEST_SAMPLES = 4;
  private static final double FELT_FROM = 0.06;
  private static final double LOSS_IN_MISFITS = 2;
  private static final double LARGEST_LOSS = 0.22;

  /** Single days scatter up to this many times as far as the shape that they share. */
  private static final double SCATTER_TO_SHAPE = 3;

  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = Duration.ofDays(1).toMillis();
  private static final long TELLING_MS = Duration.ofHours(40).toMillis();

  private ModelMisfit() {}

  /** The share is that of the healthy power. */
  static SampleClasses forgiven(
      SampleFilter filter, IntToDoubleFunction share, SampleClasses found) {
    OperatingConditions conditions = filter.conditions();
    double misfit = misfit(filter);
    if (misfit < FELT_FROM) {
      return found;
    }
    double doubtedBelow = Math.min(LARGEST_LOSS, LOSS_IN_MISFITS * misfit);
    FaultClass[] names = found.names();
    IntPredicate partial = i -> filter.passes(i) && found.at(i).state().isFault();
    for (int[] loss : Groups.consecutive(found.judged(), partial::test)) {
      if (partial.test(loss[0])
          && 1 - Quantiles.median(Arrays.stream(loss).mapToDouble(share).toArray()) < doubtedBelow
          && conditions.timeMs(loss[loss.length - 1]) - conditions.timeMs(loss[0]) < TELLING_MS) {
        Arrays.stream(loss).forEach(i -> names[i] = FaultClass.NOT_JUDGED);
      }
    }
    return found.renamed(names);
  }

  /**
   * How far the share of the expected power varies within the usual day, in steady light. A misfit
   * has the same shape every day, which a fault that comes and goes has not.
   */
  private static double misfit(SampleFilter filter) {
    OperatingConditions conditions = filter.conditions();
    List<int[]> days =
        conditions.days().stream()
            .map(
                day ->
                    day.indexes()
                        .filter(
                            i ->
                                filter.passes(i)
                                    && !filter.isClipped(i)
                                    && !filter.mayBeShaded(i)
                                    && conditions.lightBand(i) > 0
                                    && !conditions.isSkyBroken(i))
                        .toArray())
            .filter(samples -> samples.length >= FEWEST_SAMPLES)
            .toList();
    if (days.isEmpty()) {
      return 0;
    }
    IntFunction<Long> hour = i -> Math.floorMod(conditions.timeMs(i), DAY_MS) / HOUR_MS;
    Map<Long, DoubleStream.Builder> byHour = new HashMap<>();
    for (int[] day : days) {
      double top = Quantiles.of(Arrays.stream(day).mapToDouble(filter::share).toArray(), 0.9);
      Arrays.stream(day)
          .forEach(
              i ->
                  byHour
                      .computeIfAbsent(hour.apply(i), key -> DoubleStream.builder())
                      .add(filter.share(i) / top));
    }
    Map<Long, Double> shape = new HashMap<>();
    byHour.forEach((at, shares) -> shape.put(at, Quantiles.of(shares.build().toArray(), 0.75)));
    return Math.min(
        usualSpread(days, filter::share),
        SCATTER_TO_SHAPE * usualSpread(days, i -> shape.getOrDefault(hour.apply(i), 1.0)));
  }

  private static double usualSpread(List<int[]> days, IntToDoubleFunction share) {
    double[] spreads =
        days.stream()
            .map(day -> Arrays.stream(day).mapToDouble(share).toArray())
            .mapToDouble(shares -> 1 - Quantiles.of(shares, 0.1) / Quantiles.of(shares, 0.9))
            .sorted()
            .toArray();
    return spreads[(spreads.length - 1) / 2];
  }
}
