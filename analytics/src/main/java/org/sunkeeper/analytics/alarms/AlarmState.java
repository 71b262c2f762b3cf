package org.sunkeeper.analytics.alarms;

public enum AlarmState {
  OPEN,
  ACKNOWLEDGED,
  /** By planned downtime. */
  MUTED,
  /** Closed by a person, although the readings still show it. */
  DISMISSED,
  RECOVERED,
  WITHDRAWN;

  public boolean isOpen() {
    return this == OPEN || this == ACKNOWLEDGED || this == MUTED;
  }
}
