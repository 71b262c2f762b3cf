package org.sunkeeper.ejb.cleaning;

import java.time.Duration;
import java.util.List;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.washes.Wash;

/** Keeps what faults leave in the readings from being taken for dirt or a wash. */
final class FaultTraces {
  /** Snow slides and melts for a while after it has stopped costing energy. */
  private static final long THAW_MS = Duration.ofDays(1).toMillis();

  /** A fault, from its first sample to its last. */
  record Span(long startMs, long endMs, FaultClass faultClass) {}

  private FaultTraces() {}

  /** An underperformance's per cent was read off the same power, so its level says nothing. */
  static Performance withoutGuessedLevel(Performance day) {
    return FaultClass.ofCode(day.fault()).state() == State.UNDERPERFORMANCE
        ? new Performance(day.date(), Double.NaN, Double.NaN, 0, day.cleanKwh())
        : day;
  }

  /** A trip, an inverter's start, a repair and a thaw all jolt voltage, current and temperature. */
  static boolean explain(List<Span> faults, Wash wash) {
    long timeMs = wash.timeMs();
    return faults.stream()
        .anyMatch(
            fault ->
                fault.faultClass.equals(FaultClass.SNOW)
                    ? timeMs >= fault.startMs && timeMs <= fault.endMs + THAW_MS
                    // A cleaner's own shadow may be a short episode of shading.
                    : fault.faultClass.state() != State.SHADING
                        && Math.min(
                                Math.abs(timeMs - fault.startMs), Math.abs(timeMs - fault.endMs))
                            <= Wash.SAME_WITHIN_MS);
  }
}
