package org.sunkeeper.analytics.crews;

/** What can be done to a work order. The names are stored. */
public enum OrderAction {
  PROPOSED,
  ORDERED,
  ACCEPTED,
  MOVED,
  PINNED,
  UNPINNED,
  NOTED,
  FINISHED,
  CANCELLED,
  /** "Done" was taken back. */
  REOPENED
}
