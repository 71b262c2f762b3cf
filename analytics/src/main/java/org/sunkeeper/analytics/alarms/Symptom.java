package org.sunkeeper.analytics.alarms;

import java.util.Optional;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;

/** Classes that look alike from outside, so that one event may give an array any of them. */
@Internal
public enum Symptom {
  NO_POWER,
  LOW_OUTPUT,
  COVERED,
  HIGH_RESISTANCE,
  UNSTEADY,
  STALLED;

  private static final int FAULT_FROM_PERCENT = 15;

  /** Empty for what is no fault, and for shade that the design accepts. */
  public static Optional<Symptom> of(FaultClass faultClass) {
    if (!faultClass.state().isFault() || faultClass.equals(FaultClass.FIXED_SHADE)) {
      return Optional.empty();
    }
    return Optional.of(
        faultClass.isWithoutPower()
            ? NO_POWER
            : switch (faultClass.state()) {
              case SHADING -> COVERED;
              case HIGH_RESISTANCE -> HIGH_RESISTANCE;
              case INVERTER -> UNSTEADY;
              case TRACKER_STALLED -> STALLED;
              default -> LOW_OUTPUT;
            });
  }

  /** Empty for a class that has no symptom. */
  public static Optional<Urgency> urgencyOf(FaultClass faultClass) {
    boolean slight =
        faultClass.state() == State.SHADING
            || (faultClass.state() == State.UNDERPERFORMANCE
                && faultClass.count() < FAULT_FROM_PERCENT);
    return of(faultClass).map(symptom -> slight ? Urgency.ATTENTION : Urgency.FAULT);
  }
}
