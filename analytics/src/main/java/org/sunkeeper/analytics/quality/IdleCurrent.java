package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.Arrays;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Series;

/** The little current that an inverter reports while it is off. It is an offset, and no power. */
@Internal
public final class IdleCurrent {
  static final double MOST_A = 0.2;

  /** Its last digit may flicker. */
  private static final double STEADY_WITHIN_A = 0.025;

  private static final long SHORTEST_MS = Duration.ofHours(3).toMillis();
  private static final int FEWEST_READINGS = 4;

  private IdleCurrent() {}

  /** With zero wherever it stays at one small value for hours. */
  public static Series asZero(Series currentA) {
    long[] timesMs = currentA.timesMs();
    double[] amperes = currentA.values().clone();
    int from = 0;
    for (int to = 1; to <= amperes.length; to++) {
      if (to < amperes.length && Math.abs(amperes[to] - amperes[from]) <= STEADY_WITHIN_A) {
        continue;
      }
      if (Math.abs(amperes[from]) <= MOST_A
          && to - from >= FEWEST_READINGS
          && timesMs[to - 1] - timesMs[from] >= SHORTEST_MS) {
        Arrays.fill(amperes, from, to, 0);
      }
      from = to;
    }
    return new Series(timesMs, amperes);
  }
}
