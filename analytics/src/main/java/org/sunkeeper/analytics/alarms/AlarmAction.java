package org.sunkeeper.analytics.alarms;

/** What can happen to an alarm. The names are stored. */
public enum AlarmAction {
  RAISED,
  WORSENED,
  RETURNED,
  RECOVERED,
  /** A later analysis, or a person's answer, took the finding back. */
  WITHDRAWN,
  ACKNOWLEDGED,
  ASSIGNED,
  UNASSIGNED,
  COMMENTED,
  ORDERED,
  DISMISSED,
  /** Another alarm has taken its problem over. */
  MERGED,
  /** A person has taken back its closing by hand. */
  REOPENED,
  ORDER_CANCELLED
}
