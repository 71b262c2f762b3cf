package org.sunkeeper.analytics.alarms;

/** Worst first. The names are stored. */
public enum Urgency {
  FAULT,
  ATTENTION,
  CHECK;

  public boolean isAtLeast(Urgency other) {
    return compareTo(other) <= 0;
  }
}
