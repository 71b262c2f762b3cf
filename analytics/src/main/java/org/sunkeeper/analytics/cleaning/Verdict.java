package org.sunkeeper.analytics.cleaning;

import org.jspecify.annotations.Nullable;

/**
 * What the data says of a finished work order.
 *
 * @param regainedKwh up to the next cleaning or the newest reading, where a step was measured
 */
public record Verdict(Outcome outcome, @Nullable Double regainedKwh) {

  public enum Outcome {
    /** There are not yet enough readings after it. */
    PENDING,
    VERIFIED,
    /** It should have shown, and did not. */
    NOT_SEEN,
    TOO_SMALL_TO_TELL
  }
}
