package org.sunkeeper.analytics.faults.reference;

import org.sunkeeper.analytics.Internal;

/**
 * What one day says of an array's level, which is its power over its reference.
 *
 * @param level NaN if the day does not tell
 * @param error of its logarithm
 * @param weight the most log likelihood that the day can give to a level that it fits
 * @param atLeast whether clouds may have lowered it
 */
@Internal
public record DayEvidence(double level, double error, double weight, boolean atLeast) {
  public static final DayEvidence NONE = new DayEvidence(Double.NaN, 1, 0, false);

  /** A day that no level explains costs this much, if it is one that clouds cannot have raised. */
  private static final double IMPOSSIBLE = -8;

  private static final double SURPRISING_ERRORS = 1.4;

  public boolean tells() {
    return !Double.isNaN(level);
  }

  /**
   * The log likelihood of a state, over that of one which expects far too much. The residual is
   * ln(its level / the state's).
   */
  public double of(double residual) {
    double errors = residual / error;
    double fit = Math.abs(errors) > 6 ? 0 : weight * Math.exp(-errors * errors / 3);
    double beyond = errors - SURPRISING_ERRORS;
    return atLeast && beyond > 0 ? Math.max(IMPOSSIBLE, fit - beyond * beyond) : fit;
  }
}
