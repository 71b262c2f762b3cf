package org.sunkeeper.analytics.crews;

import java.util.List;

/** A proposal for some days: who goes where, and what is due but does not fit. */
public record Plan(List<Assignment> assignments, List<Misfit> misfits) {

  /** The gain is what the visit is expected to save against waiting out the plan, before travel. */
  public record Assignment(Need need, Shift shift, double gain) {}

  public record Misfit(Need need, Reason reason) {}

  public enum Reason {
    NO_CREW,
    /** No crew that serves it can drive there and back within its day. */
    TOO_FAR,
    /** The cleaning and the drive take longer than any crew's day. */
    TOO_LONG,
    CREWS_FULL,
    /** A crew has room, but the drive would cost more than the cleaning saves. */
    DRIVE_COSTS_MORE,
    // The planner is never given these.
    NO_CLEANING_COST,
    READINGS_TOO_OLD
  }
}
