package org.sunkeeper.analytics.alarms;

import java.util.Optional;
import org.sunkeeper.analytics.Internal;

/**
 * The states of an alarm, and what leads from one to another. Planned downtime is no step in this
 * life: it shows an open or acknowledged alarm as muted while it lasts.
 */
@Internal
public final class AlarmLife {
  private AlarmLife() {}

  /** Empty if that cannot happen to an alarm in this state. */
  public static Optional<AlarmState> after(AlarmState state, AlarmAction action) {
    boolean open = state.isOpen();
    boolean closedByHand = state == AlarmState.DISMISSED;
    return switch (action) {
      case RAISED -> Optional.empty();
      case ACKNOWLEDGED, ORDERED -> when(open, AlarmState.ACKNOWLEDGED);
      case ASSIGNED, UNASSIGNED -> when(open, state);
      case COMMENTED, ORDER_CANCELLED -> Optional.of(state);
      case DISMISSED -> when(open, AlarmState.DISMISSED);
      case REOPENED -> when(closedByHand, AlarmState.OPEN);
      case WORSENED -> when(open || closedByHand, AlarmState.OPEN);
      case RETURNED -> when(!open && !closedByHand, AlarmState.OPEN);
      case RECOVERED -> Optional.of(AlarmState.RECOVERED);
      case WITHDRAWN -> Optional.of(AlarmState.WITHDRAWN);
      case MERGED -> when(state != AlarmState.WITHDRAWN, AlarmState.MERGED);
    };
  }

  private static Optional<AlarmState> when(boolean possible, AlarmState next) {
    return possible ? Optional.of(next) : Optional.empty();
  }
}
