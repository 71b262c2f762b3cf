package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/**
 * The course of a column's values, whatever their unit.
 *
 * @param stepHours between its readings, or NaN with fewer than two
 * @param level of the values themselves
 * @param gain of their rise in an hour, which is what matters of a counter
 * @param rises how often it rises, which says how finely a counter counts
 */
record Shape(double stepHours, Counting counting, Level level, Level gain, int rises, boolean flat)
    implements Serializable {
  private static final double HOUR_MS = 3.6e6;

  /** A morning's hours or a spring's months also rise, but not more often in a row. */
  private static final int RISES_OF_A_COUNTER = 8;

  enum Counting {
    YES,
    NO,
    /** It has not fallen, but has too few readings to tell. */
    PERHAPS
  }

  /**
   * The size of some values.
   *
   * @param top a high one, without its sign
   * @param mean without their signs
   */
  record Level(double top, double mean, Daylight daylight) implements Serializable {
    static Level of(Series values, double stepHours, Location location) {
      double[] sizes = Arrays.stream(values.values()).map(Math::abs).toArray();
      double top = sizes.length == 0 ? 0 : Quantiles.of(sizes, 0.97);
      return new Level(
          top,
          Arrays.stream(sizes).map(size -> Math.min(size, 2 * top)).average().orElse(0),
          stepHours <= 3
              ? Daylight.of(new Series(values.timesMs(), sizes), location)
              : Daylight.UNKNOWN);
    }
  }

  static Shape of(Series read, Location location) {
    long[] timesMs = read.timesMs();
    double[] values = read.values();
    double stepHours =
        read.size() < 2
            ? Double.NaN
            : Quantiles.median(
                IntStream.range(1, read.size())
                    .mapToDouble(i -> (timesMs[i] - timesMs[i - 1]) / HOUR_MS)
                    .toArray());
    int[] onward =
        IntStream.range(1, read.size())
            .filter(
                i ->
                    values[i] >= values[i - 1]
                        && (values[i - 1] > 0 || values[i] == 0)
                        && timesMs[i] - timesMs[i - 1] <= 3 * stepHours * HOUR_MS)
            .toArray();
    Series gains =
        new Series(
            Arrays.stream(onward).mapToLong(i -> (timesMs[i] + timesMs[i - 1]) / 2).toArray(),
            Arrays.stream(onward)
                .mapToDouble(
                    i -> (values[i] - values[i - 1]) * HOUR_MS / (timesMs[i] - timesMs[i - 1]))
                .toArray());
    int rises =
        (int) IntStream.range(1, read.size()).filter(i -> values[i] > values[i - 1]).count();
    return new Shape(
        stepHours,
        counting(values, rises, stepHours),
        Level.of(read, stepHours, location),
        Level.of(withoutJumps(gains), stepHours, location),
        rises,
        read.size() > 1 && Arrays.stream(values).allMatch(value -> value == values[0]));
  }

  /** A glitch would pass for the counter's best hour. */
  private static Series withoutJumps(Series gains) {
    double usual = Quantiles.median(Arrays.stream(gains.values()).filter(one -> one > 0).toArray());
    return gains.map(gain -> gain > 50 * usual ? Double.NaN : gain).usable();
  }

  /**
   * A counter falls seldom, and then to nearly nothing. Other values fall as often as they rise.
   */
  private static Counting counting(double[] values, int rises, double stepHours) {
    int[] falls =
        IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).toArray();
    long resets = Arrays.stream(falls).filter(i -> values[i] < 0.2 * values[i - 1]).count();
    if (rises > falls.length && isFarAboveItsSteps(values)) {
      return Counting.YES;
    }
    if (falls.length - resets > rises / 10 || resets > rises / (stepHours < 12 ? 3 : 8)) {
      return Counting.NO;
    }
    boolean farFromZero =
        rises > 0
            && resets == 0
            && values[0] > (rises > 1 ? 10 : 50) * (values[values.length - 1] - values[0]);
    return rises >= RISES_OF_A_COUNTER || farFromZero ? Counting.YES : Counting.PERHAPS;
  }

  /** So is a lifetime counter, whatever glitches it has. */
  private static boolean isFarAboveItsSteps(double[] values) {
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(step -> step > 0)
            .toArray();
    return Quantiles.of(values, 0.3) > 500 * Quantiles.of(steps, 0.3);
  }

  /** Whether a reading stands for a day or more, which no power does. */
  boolean isByDays() {
    return stepHours >= 12;
  }
}
