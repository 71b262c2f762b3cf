package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Energy by interval, each at its middle. One of more than a day belongs to no day, and is left
 * out.
 */
public record EnergyIntervals(long[] middlesMs, long[] lengthsMs, double[] wh) {
  private static final long LONGEST_MS = Duration.ofHours(26).toMillis();
  private static final double MS_PER_HOUR = 3.6e6;

  /** No array gives more than this share of its rating. */
  private static final double MOST_SHARE_OF_RATING = 1.5;

  /** From readings that each hold one interval's energy. */
  public static EnergyIntervals ofAmounts(Series wh, Stamping stamping) {
    long[] lengthsMs = new long[wh.size()];
    Arrays.setAll(lengthsMs, i -> Stamping.intervalMs(wh.timesMs(), i));
    return of(
        (stamping == Stamping.END ? stamping : Stamping.START).centred(wh).timesMs(),
        lengthsMs,
        wh.values());
  }

  /**
   * A count from zero may be a new day's or a new meter's. It counts only if the array can have
   * made it.
   */
  public static EnergyIntervals ofCounter(Series readWh, double ratedW) {
    Series counter = readWh.usable();
    int count = Math.max(0, counter.size() - 1);
    long[] middlesMs = new long[count];
    long[] lengthsMs = new long[count];
    double[] wh = new double[count];
    for (int i = 0; i < count; i++) {
      lengthsMs[i] = counter.timesMs()[i + 1] - counter.timesMs()[i];
      middlesMs[i] = counter.timesMs()[i] + lengthsMs[i] / 2;
      double after = counter.values()[i + 1];
      double before = after < counter.values()[i] ? 0 : counter.values()[i];
      wh[i] =
          before == 0 && after > MOST_SHARE_OF_RATING * ratedW * lengthsMs[i] / MS_PER_HOUR
              ? Double.NaN
              : after - before;
    }
    return of(middlesMs, lengthsMs, wh);
  }

  private static EnergyIntervals of(long[] middlesMs, long[] lengthsMs, double[] wh) {
    int[] kept =
        IntStream.range(0, wh.length)
            .filter(i -> !Double.isNaN(wh[i]) && lengthsMs[i] <= LONGEST_MS)
            .toArray();
    return new EnergyIntervals(
        Arrays.stream(kept).mapToLong(i -> middlesMs[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> lengthsMs[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> Math.max(0, wh[i])).toArray());
  }

  public Series meanPowerW() {
    return new Series(
        middlesMs,
        IntStream.range(0, wh.length)
            .mapToDouble(i -> lengthsMs[i] == 0 ? 0 : wh[i] * MS_PER_HOUR / lengthsMs[i])
            .toArray());
  }

  public double kwhBetween(long fromMs, long toMs) {
    return Arrays.stream(new Series(middlesMs, wh).between(fromMs, toMs).values()).sum() / 1000;
  }
}
