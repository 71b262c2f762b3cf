package org.sunkeeper.analytics.alarms;

public enum AlarmState {
  OPEN,
  ACKNOWLEDGED,
  /** By planned downtime. */
  MUTED,
  /** Closed by a person, although the readings still show it. */
  DISMISSED,
  RECOVERED,
  WITHDRAWN,
  /** Its problem turned out to be part of another alarm's. */
  MERGED;

  public boolean isOpen() {
    return this == OPEN || this == ACKNOWLEDGED || this == MUTED;
  }
}
