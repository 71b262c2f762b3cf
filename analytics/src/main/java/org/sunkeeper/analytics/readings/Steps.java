package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.util.Arrays;

/** Tells a logger's steps, which may be uneven and may change, from the gaps in its data. */
public final class Steps {
  private static final long ALWAYS_A_STEP_MS = Duration.ofMinutes(5).toMillis();
  private static final long ALWAYS_A_GAP_MS = Duration.ofMinutes(125).toMillis();
  private static final double MS_PER_HOUR = 3_600_000;

  private final long[] timesMs;

  public Steps(long[] timesMs) {
    this.timesMs = timesMs;
  }

  /** Whether sample i leads on to the next with at most one sample missing between them. */
  public boolean continues(int i) {
    return isWithin(i, 2.5);
  }

  /** Whether sample i leads on to the next with no sample missing between them. */
  boolean isRegular(int i) {
    return isWithin(i, 1.75);
  }

  /** The time that sample i stands for: up to the next, or before a gap as long as the last. */
  public long spanMs(int i) {
    if (continues(i)) {
      return stepMs(i);
    }
    return i > 0 && continues(i - 1) ? stepMs(i - 1) : 0;
  }

  /** The trapezoid from sample i to the next in value-hours, or NaN across a gap. */
  public double valueHours(double[] values, int i) {
    return continues(i)
        ? (Math.max(0, values[i]) + Math.max(0, values[i + 1])) / 2 * stepMs(i) / MS_PER_HOUR
        : Double.NaN;
  }

  private boolean isWithin(int i, double usualSteps) {
    if (i + 1 >= timesMs.length || stepMs(i) > ALWAYS_A_GAP_MS) {
      return false;
    }
    if (stepMs(i) <= ALWAYS_A_STEP_MS) {
      return true;
    }
    long usualMs = Math.max(medianStepMs(i - 3, i), medianStepMs(i + 1, i + 4));
    return usualMs == 0 || stepMs(i) <= usualSteps * usualMs;
  }

  private long medianStepMs(int from, int to) {
    long[] steps = new long[3];
    int count = 0;
    for (int i = Math.max(0, from); i < Math.min(to, timesMs.length - 1); i++) {
      if (stepMs(i) <= ALWAYS_A_GAP_MS) {
        steps[count++] = stepMs(i);
      }
    }
    Arrays.sort(steps, 0, count);
    return count == 0 ? 0 : steps[(count - 1) / 2];
  }

  private long stepMs(int i) {
    return timesMs[i + 1] - timesMs[i];
  }
}
