package org.sunkeeper.analytics.cleaning;

import org.jspecify.annotations.Nullable;

/**
 * One cleaning of an installation, however many signs there are of it.
 *
 * @param recovery null where no step was seen
 * @param confirmed whether a person has vouched for it
 */
public record Cleaning(
    long timeMs,
    Cause cause,
    Method method,
    double confidence,
    @Nullable Recovery recovery,
    boolean confirmed) {

  public enum Cause {
    MANUAL,
    RAIN,
    UNKNOWN
  }

  public enum Method {
    /** Seen as it happened. */
    SIGNATURE,
    /** A step in daily performance. */
    RECOVERY,
    REPORTED
  }

  /** The soiling ratio just before and just after. */
  public record Recovery(double before, double after) {
    private static final double CLEAN_FROM_RATIO = 0.98;

    public boolean partial() {
      return after < CLEAN_FROM_RATIO;
    }
  }

  Cleaning with(Recovery seen) {
    return new Cleaning(timeMs, cause, method, confidence, seen, confirmed);
  }
}
