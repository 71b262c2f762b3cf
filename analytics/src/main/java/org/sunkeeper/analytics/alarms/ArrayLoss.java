package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.ledger.Amount;

/**
 * An array's episode, with what is needed to weigh it.
 *
 * @param planned whether it lies in downtime of its array alone, or of the whole site
 */
@Internal
public record ArrayLoss(Problem problem, FaultClass faultClass, double ratedW, boolean planned) {
  /** About the year's mean in a dull climate, so that a dark week does not hide a fault. */
  private static final double LEAST_FULL_LOAD_HOURS_A_DAY = 2.5;

  public Instant start() {
    return problem.start();
  }

  public Instant end() {
    return problem.lastSeen();
  }

  Duration length() {
    return Duration.between(start(), end());
  }

  boolean isOngoing() {
    return problem.phase() != Problem.Phase.OVER;
  }

  double lostKwh() {
    return lost().kwh();
  }

  Amount lost() {
    return problem.account().lost();
  }

  /** Shadows, snow and an inverter's moods mostly pass by themselves. */
  boolean tendsToPass() {
    return faultClass.state() == State.SHADING || faultClass.state() == State.INVERTER;
  }

  /** What it has cost, and what leaving it would add unless it is likely to pass. */
  double stakeKwh() {
    if (!isOngoing() || (tendsToPass() && length().toDays() < 1)) {
      return lostKwh();
    }
    double kwhPerDay =
        Math.max(
            Objects.requireNonNullElse(problem.account().lostKwhPerDay(), 0.0),
            problem.account().size() * ratedW / 1000 * LEAST_FULL_LOAD_HOURS_A_DAY);
    return lostKwh() + AlarmFloor.LEFT_FOR_DAYS * kwhPerDay;
  }
}
