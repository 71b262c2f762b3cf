package org.sunkeeper.analytics.trough;

/**
 * Something that is the matter with a loop now.
 *
 * @param sinceMs a hot spell's peak, or the start of the first day that showed it
 * @param value in °C, W/m, as an efficiency, or as a share of the field's heat, by its kind
 * @param against the limit or the usual value, in the same unit
 * @param segment of a hot spell, else 0
 */
public record Finding(
    Kind kind, long sinceMs, double value, double against, int segment, double lostKwhPerDay) {

  /** Worst first. */
  public enum Kind {
    OVERHEATED,
    LOSS_RISEN,
    NEAR_LIMIT,
    AHEAD_OF_FIELD,
    DIRTY,
    BEHIND_FIELD
  }
}
