package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Sunlight;
import org.sunkeeper.analytics.readings.Amounts;

/** The most energy that an array can make between two times, as a meter would count it. */
final class Capacity {
  private static final double MS_PER_HOUR = 3.6e6;

  /** Cold modules under the edge of a cloud give this share of their rating. */
  private static final double PEAK_SHARE = 1.25;

  /** Over a day no array keeps up more, beyond two hours at its rating. */
  private static final double LASTING_SHARE = 0.75;

  /** A meter's count may be this much older than its stamp. */
  private static final long LAG_MS = Duration.ofMinutes(10).toMillis();

  /** With more of its steps in the dark, a meter's clock or place cannot be trusted. */
  private static final double MOST_IN_THE_DARK = 0.1;

  private final double ratedW;
  private final double resolutionWh;
  private final Sunlight sunlight;
  private final boolean followsTheSun;

  /**
   * @param counted what the meter seems to have counted, glitches included
   * @param knownRatedW NaN to have it guessed, generously, from the counts
   */
  Capacity(Amounts counted, double[] valuesWh, double knownRatedW, Location location) {
    Amounts rises = counted.where(i -> counted.wh()[i] > 0);
    ratedW = Double.isNaN(knownRatedW) ? guessedRatedW(counted, rises) : knownRatedW;
    resolutionWh = Math.min(ratedW, resolutionWh(valuesWh));
    sunlight =
        counted.size() == 0
            ? new Sunlight(location, 0, 0)
            : new Sunlight(location, counted.startsMs()[0], counted.endsMs()[counted.size() - 1]);
    long inTheDark =
        IntStream.range(0, rises.size())
            .filter(
                i ->
                    rises.wh()[i] > 0.02 * ratedW * rises.lengthMs(i) / MS_PER_HOUR
                        && rises.wh()[i] < ratedW * 12
                        && sunlight.mostHours(rises.startsMs()[i], rises.endsMs()[i]) == 0)
            .count();
    followsTheSun = inTheDark <= MOST_IN_THE_DARK * rises.size();
  }

  /**
   * Among few readings a glitch may be all that rises, so the slowest rise across any of them
   * counts.
   */
  private static double guessedRatedW(Amounts counted, Amounts rises) {
    if (rises.size() >= 5) {
      return 16 * Quantiles.median(rises.meanPowerW().values());
    }
    double slowestW = Double.POSITIVE_INFINITY;
    for (int first = 0; first < counted.size(); first++) {
      double wh = 0;
      for (int last = first; last < Math.min(counted.size(), first + 4); last++) {
        wh += counted.wh()[last];
        slowestW =
            wh > 0
                ? Math.min(
                    slowestW,
                    wh * MS_PER_HOUR / (counted.endsMs()[last] - counted.startsMs()[first]))
                : slowestW;
      }
    }
    return Double.isInfinite(slowestW) ? 1 : 16 * slowestW;
  }

  /** The largest power of ten that nearly all values are multiples of. */
  private static double resolutionWh(double[] valuesWh) {
    return DoubleStream.of(1e6, 1e5, 1e4, 1e3, 1e2, 1e1)
        .filter(
            step ->
                Arrays.stream(valuesWh)
                        .filter(wh -> Math.abs(Math.IEEEremainder(wh, step)) > 1e-3)
                        .limit(1 + valuesWh.length / 10)
                        .count()
                    <= valuesWh.length / 10)
        .findFirst()
        .orElse(1);
  }

  double mostWh(long fromMs, long toMs) {
    double hours =
        followsTheSun
            ? sunlight.mostHours(fromMs - LAG_MS, toMs)
            : (toMs - fromMs + LAG_MS) / MS_PER_HOUR;
    return ratedW * (0.002 + Math.min(PEAK_SHARE * hours, 2 + LASTING_SHARE * hours))
        + resolutionWh;
  }

  /** Whether the array may have been asleep at some time between two readings. */
  boolean mayHaveSlept(long fromMs, long toMs) {
    return !followsTheSun
        || sunlight.usualHours(fromMs - LAG_MS, toMs)
            < 0.25 * (toMs - fromMs + LAG_MS) / MS_PER_HOUR
        || toMs - fromMs > 6 * MS_PER_HOUR;
  }

  double ratedW() {
    return ratedW;
  }

  double resolutionWh() {
    return resolutionWh;
  }
}
