package org.sunkeeper.analytics.washes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A wash that was seen as it happened. */
public record Wash(long timeMs, double confidence) {
  /** Two calls this close together are one wash. */
  public static final long SAME_WITHIN_MS = Duration.ofMinutes(30).toMillis();

  /** Keeps the surest of calls that are close together, in time order. */
  static List<Wash> merged(List<Wash> calls) {
    List<Wash> kept = new ArrayList<>();
    for (Wash call :
        calls.stream().sorted(Comparator.comparing(Wash::confidence).reversed()).toList()) {
      if (kept.stream().allMatch(surer -> Math.abs(surer.timeMs - call.timeMs) > SAME_WITHIN_MS)) {
        kept.add(call);
      }
    }
    kept.sort(Comparator.comparing(Wash::timeMs));
    return kept;
  }
}
