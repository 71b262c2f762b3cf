package org.sunkeeper.analytics.columns;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/** Whether values follow the sun, as production does and a load does not. */
enum Daylight {
  FOLLOWS,
  /** They have no night. */
  IGNORES,
  /** Too few hours are known, or the night is elsewhere, as a wrong clock would have it. */
  UNKNOWN;

  private static final int HOURS = 24;
  private static final int SHORTEST_NIGHT = 4;
  private static final double DARK_SHARE = 0.05;

  /** The values have no sign. */
  static Daylight of(Series sizes, Location location) {
    double[] hourly = bySolarHour(sizes, location);
    int[] known = IntStream.range(0, HOURS).filter(hour -> !Double.isNaN(hourly[hour])).toArray();
    double top = Arrays.stream(known).mapToDouble(hour -> hourly[hour]).max().orElse(0);
    if (top == 0 || known.length < 3) {
      return UNKNOWN;
    }
    int[] nights =
        IntStream.range(0, HOURS)
            .filter(
                from ->
                    IntStream.range(from, from + SHORTEST_NIGHT)
                        .noneMatch(hour -> hourly[hour % HOURS] > DARK_SHARE * top))
            .toArray();
    if (nights.length == 0) {
      return IGNORES;
    }
    boolean darkAtMidnight = Arrays.stream(nights).anyMatch(from -> from >= 21);
    boolean highAtNoon = IntStream.range(9, 15).anyMatch(hour -> hourly[hour] > 0.8 * top);
    boolean lowAtAnEnd = Math.min(hourly[known[0]], hourly[known[known.length - 1]]) < 0.5 * top;
    return darkAtMidnight && highAtNoon && lowAtAnEnd ? FOLLOWS : UNKNOWN;
  }

  /** A rather high value of each hour, so that neither dark days nor glitches count. */
  private static double[] bySolarHour(Series sizes, Location location) {
    DoubleStream.Builder[] hours =
        Stream.generate(DoubleStream::builder).limit(HOURS).toArray(DoubleStream.Builder[]::new);
    for (int i = 0; i < sizes.size(); i++) {
      long hour = (long) Math.floor(sizes.timesMs()[i] / 3.6e6 + location.longitude() / 15);
      hours[Math.floorMod(hour, HOURS)].add(sizes.values()[i]);
    }
    return Arrays.stream(hours)
        .map(hour -> hour.build().toArray())
        .mapToDouble(values -> values.length == 0 ? Double.NaN : Quantiles.of(values, 0.75))
        .toArray();
  }
}
