package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/** A counter that begins each day at zero has a zero at midnight, even where no one read it. */
final class DailyCounter {
  private static final long UNWATCHED_MS = Duration.ofHours(3).toMillis();

  /** More full-load hours than this are no one day's. */
  private static final double MOST_HOURS_A_DAY = 20;

  private DailyCounter() {}

  static Series withMidnights(Series counts, Capacity capacity, Location location) {

    LongStream.Builder timesMs = LongStream.builder();
    DoubleStream.Builder wh = DoubleStream.builder();
    for (int i = 0; i < counts.size(); i++) {
      long timeMs = counts.timesMs()[i];
      // The same count as before is yesterday's, from an inverter that has not woken yet.
      if (i == 0
          || (timeMs - counts.timesMs()[i - 1] > UNWATCHED_MS
              && counts.values()[i] != counts.values()[i - 1])) {
        long midnightMs = location.startOf(location.dateOf(timeMs - 1)).toEpochMilli();
        if (i == 0
            ? counts.values()[0] <= capacity.mostWh(midnightMs, timeMs)
                && timeMs - midnightMs < 23 * 3_600_000L
            : midnightMs > counts.timesMs()[i - 1]) {
          timesMs.add(midnightMs);
          wh.add(0);
        }
      }
      timesMs.add(timeMs);
      wh.add(counts.values()[i]);
    }
    return new Series(timesMs.build().toArray(), wh.build().toArray());
  }

  static boolean isDaily(Series counts, Capacity capacity, Location location) {
    double[] wh = counts.values();
    long[] timesMs = counts.timesMs();
    if (wh.length < 2 || Quantiles.of(wh, 0.9) > MOST_HOURS_A_DAY * capacity.ratedW()) {
      return false;
    }
    // A day on which nothing was counted has nothing to fall from.
    long days =
        IntStream.range(0, wh.length)
            .filter(i -> wh[i] > 0)
            .mapToObj(i -> location.dateOf(timesMs[i]))
            .distinct()
            .count();
    long daysWithAFall =
        IntStream.range(1, wh.length)
            .filter(i -> wh[i] < wh[i - 1] / 2 && capacity.mayHaveSlept(timesMs[i - 1], timesMs[i]))
            .mapToObj(i -> location.dateOf(timesMs[i]))
            .distinct()
            .count();
    return daysWithAFall >= Math.max(1, (days - 1) / 2.0);
  }
}
