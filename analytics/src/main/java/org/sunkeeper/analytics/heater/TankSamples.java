package org.sunkeeper.analytics.heater;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.readings.Series;

/**
 * A tank's readings without the false ones, as means of five minutes.
 *
 * @param airC NaN where it is not known
 * @param resolutionC the thermometer's step
 */
public record TankSamples(long[] timesMs, double[] tankC, double[] airC, double resolutionC) {
  private static final long BIN_MS = Duration.ofMinutes(5).toMillis();
  private static final long AIR_LASTS_MS = Duration.ofMinutes(90).toMillis();
  private static final int NEIGHBOURS = 3;
  private static final double[] USUAL_STEPS_C = {
    1, 5 / 9.0, 0.5, 0.25, 0.2, 0.125, 0.1, 0.0625, 0.5 / 9, 0.05
  };
  private static final double FALSE_TANK_C = 0.5;
  private static final double FALSE_AIR_C = 5;

  static TankSamples of(Series tankC, Series airC) {
    Series tank = believed(tankC.usable(), FALSE_TANK_C);
    Series bins = binned(tank);
    Series air = believed(airC.usable(), FALSE_AIR_C);
    double[] between = air.at(bins.timesMs());
    double[] nearest = air.nearest(bins.timesMs(), AIR_LASTS_MS);
    Arrays.setAll(between, i -> Double.isNaN(between[i]) ? nearest[i] : between[i]);
    return new TankSamples(bins.timesMs(), bins.values(), between, resolution(tank.values()));
  }

  /** A step or a ramp is its own neighbours' median, and a spike is not. */
  private static Series believed(Series read, double toleranceC) {
    double[] values = read.values();
    double[] kept = values.clone();
    for (int i = 0; i < values.length; i++) {
      int reach = Math.min(NEIGHBOURS, Math.min(i, values.length - 1 - i));
      while (reach > 1 && read.timesMs()[i + reach] - read.timesMs()[i - reach] > 4 * BIN_MS) {
        reach--;
      }
      double[] around = Arrays.copyOfRange(values, i - reach, i + reach + 1);
      Arrays.sort(around);
      if (Math.abs(values[i] - around[reach]) > toleranceC) {
        kept[i] = Double.NaN;
      }
    }
    return new Series(read.timesMs(), kept).usable();
  }

  private static Series binned(Series read) {
    LongStream.Builder timesMs = LongStream.builder();
    DoubleStream.Builder means = DoubleStream.builder();
    int from = 0;
    for (int to = 1; to <= read.size(); to++) {
      if (to == read.size() || read.timesMs()[to] / BIN_MS != read.timesMs()[from] / BIN_MS) {
        timesMs.add(Math.round(Arrays.stream(read.timesMs(), from, to).average().orElseThrow()));
        means.add(StatUtils.mean(read.values(), from, to - from));
        from = to;
      }
    }
    return new Series(timesMs.build().toArray(), means.build().toArray());
  }

  /** The coarsest usual step that all values lie on, or else the least change if some repeat. */
  private static double resolution(double[] values) {
    double[] changes =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .toArray();
    boolean repeats = Arrays.stream(changes).anyMatch(change -> change <= 1e-6);
    return Arrays.stream(USUAL_STEPS_C)
        .filter(
            step ->
                Arrays.stream(changes)
                    .allMatch(change -> Math.abs(Math.IEEEremainder(change, step)) < 1e-4))
        .findFirst()
        .orElseGet(
            () ->
                repeats
                    ? Arrays.stream(changes).filter(change -> change > 1e-6).min().orElse(0)
                    : 0);
  }

  public int size() {
    return timesMs.length;
  }

  double hours(int from, int to) {
    return (timesMs[to] - timesMs[from]) / 3.6e6;
  }

  TankSamples where(IntPredicate kept) {
    int[] at = IntStream.range(0, size()).filter(kept).toArray();
    return new TankSamples(
        Arrays.stream(at).mapToLong(i -> timesMs[i]).toArray(),
        Arrays.stream(at).mapToDouble(i -> tankC[i]).toArray(),
        Arrays.stream(at).mapToDouble(i -> airC[i]).toArray(),
        resolutionC);
  }

  /** How far the tank stood above the air, on average. NaN without samples of both. */
  double meanDifferenceK() {
    return IntStream.range(0, size())
        .mapToDouble(i -> tankC[i] - airC[i])
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
