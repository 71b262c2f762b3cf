package org.sunkeeper.analytics.readings;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a sensor's timestamps stand for. The names are stored. */
public enum Stamping {
  INSTANT,
  /** The value is of the interval that begins at its stamp. */
  START,
  END;

  /** With each value at the middle of its interval. */
  public Series centred(Series stamped) {
    if (this == INSTANT) {
      return stamped;
    }
    long[] timesMs = new long[stamped.size()];
    Arrays.setAll(
        timesMs,
        i ->
            stamped.timesMs()[i] + (this == START ? 1 : -1) * intervalMs(stamped.timesMs(), i) / 2);
    return new Series(timesMs, stamped.values());
  }

  /** The shorter of the steps beside a stamp, since the other may be a gap. 0 for a lone one. */
  static long intervalMs(long[] timesMs, int i) {
    return IntStream.of(i - 1, i + 1)
        .filter(other -> other >= 0 && other < timesMs.length)
        .mapToLong(other -> Math.abs(timesMs[other] - timesMs[i]))
        .min()
        .orElse(0);
  }
}
