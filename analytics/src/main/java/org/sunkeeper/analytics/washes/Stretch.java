package org.sunkeeper.analytics.washes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;

/**
 * Daylight signals without a gap, resampled to the nearest neighbour at an even step. Voltage and
 * current are shares of their usual highs, so that an array's size plays no part.
 *
 * @param moduleC all zero if the thermometer does not cover it
 */
public record Stretch(
    long startMs,
    int stepSeconds,
    double[] voltage,
    double[] current,
    double[] moduleC,
    boolean hasTemperature) {
  static final int WINDOW_SECONDS = 1800;

  /** With the sun lower, voltage follows the light too closely to show anything else. */
  private static final double LOWEST_SUN_UP = 0.1;

  private static final int SUN_LOOKED_AT_EVERY_SECONDS = 300;
  private static final double ALWAYS_BRIDGED_SECONDS = 90;
  private static final double SLOWEST_THERMOMETER_SECONDS = 360;

  /** An array that idles all day must not have its sensor's noise blown up to a current. */
  private static final double LEAST_SHARE_OF_RATED_CURRENT = 0.15;

  private static final double LEAST_VOLTAGE_V = 1;

  /** The stretches of one day's signals that hold at least a window. */
  public static List<Stretch> of(Signals day, Location location, double ratedW, int stepSeconds) {
    Series voltageV = day.voltageV().usable();
    if (voltageV.size() == 0) {
      return List.of();
    }
    long stepMs = 1000L * stepSeconds;
    long firstMs = voltageV.timesMs()[0];
    long[] timesMs =
        new long[(int) ((voltageV.timesMs()[voltageV.size() - 1] - firstMs) / stepMs) + 1];
    Arrays.setAll(timesMs, i -> firstMs + i * stepMs);
    double[] volts = resampled(day, Signal.VOLTAGE, timesMs);
    double[] amperes = resampled(day, Signal.CURRENT, timesMs);
    double[] degrees = resampled(day, Signal.TEMPERATURE, timesMs);
    boolean[] usable = daylight(location, timesMs, stepSeconds);
    int known = 0;
    int withTemperature = 0;
    for (int i = 0; i < usable.length; i++) {
      usable[i] &= !Double.isNaN(volts[i] + amperes[i]);
      known += usable[i] ? 1 : 0;
      withTemperature += usable[i] && !Double.isNaN(degrees[i]) ? 1 : 0;
    }
    boolean thermometer =
        2 * withTemperature > known
            && day.stepSeconds(Signal.TEMPERATURE) <= SLOWEST_THERMOMETER_SECONDS;
    double highV = high(volts, usable, 0.9);
    if (!(highV >= LEAST_VOLTAGE_V)) {
      return List.of();
    }
    double highA =
        Math.max(high(amperes, usable, 0.97), LEAST_SHARE_OF_RATED_CURRENT * ratedW / highV);
    List<Stretch> stretches = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= usable.length; to++) {
      if (to < usable.length && usable[to] && !(thermometer && Double.isNaN(degrees[to]))) {
        continue;
      }
      if ((to - from) * stepSeconds >= WINDOW_SECONDS) {
        stretches.add(
            new Stretch(
                timesMs[from],
                stepSeconds,
                shares(volts, from, to, highV),
                shares(amperes, from, to, highA),
                thermometer ? Arrays.copyOfRange(degrees, from, to) : new double[to - from],
                thermometer));
      }
      from = to + 1;
    }
    return stretches;
  }

  /** A missing reading or two are bridged. */
  private static double[] resampled(Signals day, Signal signal, long[] timesMs) {
    double reachSeconds = Math.max(ALWAYS_BRIDGED_SECONDS, 1.1 * day.stepSeconds(signal));
    return day.of(signal).usable().nearest(timesMs, (long) (1000 * Math.min(1000, reachSeconds)));
  }

  private static boolean[] daylight(Location location, long[] timesMs, int stepSeconds) {
    boolean[] lit = new boolean[timesMs.length];
    int stride = Math.max(1, SUN_LOOKED_AT_EVERY_SECONDS / stepSeconds);
    for (int i = 0; i < lit.length; i++) {
      lit[i] =
          i % stride == 0
              ? SunDirection.at(location, timesMs[i]).up() >= LOWEST_SUN_UP
              : lit[i - 1];
    }
    return lit;
  }

  private static double high(double[] values, boolean[] usable, double quantile) {
    return Quantiles.of(
        IntStream.range(0, values.length)
            .filter(i -> usable[i])
            .mapToDouble(i -> values[i])
            .toArray(),
        quantile);
  }

  private static double[] shares(double[] values, int from, int to, double high) {
    return Arrays.stream(values, from, to).map(value -> value / high).toArray();
  }

  int size() {
    return voltage.length;
  }

  long timeMs(int index) {
    return startMs + 1000L * stepSeconds * index;
  }

  /** The nearest number of steps. */
  int steps(double minutes) {
    return (int) Math.round(minutes * 60 / stepSeconds);
  }

  /** Half an hour from each minute on, or from each sample of a slower series. */
  public List<Window> windows() {
    int last = size() - WINDOW_SECONDS / stepSeconds;
    return IntStream.iterate(0, from -> from <= last, from -> from + Math.max(1, steps(1)))
        .mapToObj(from -> new Window(this, from))
        .toList();
  }
}
