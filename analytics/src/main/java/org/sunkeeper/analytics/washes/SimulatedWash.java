package org.sunkeeper.analytics.washes;

import java.time.Duration;

/**
 * A wash that the simulator made.
 *
 * @param leavesTrace false for a dry wipe of an idle array, which no sensor can notice
 */
public record SimulatedWash(long startMs, long endMs, boolean wet, boolean leavesTrace) {
  private static final long EARLY_MS = Duration.ofMinutes(2).toMillis();

  boolean beginsAt(long timeMs, int stepSeconds) {
    return leavesTrace
        && timeMs >= startMs - EARLY_MS - 1000L * stepSeconds
        && timeMs <= (startMs + 3 * endMs) / 4;
  }
}
