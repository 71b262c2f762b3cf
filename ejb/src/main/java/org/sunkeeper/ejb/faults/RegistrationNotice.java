package org.sunkeeper.ejb.faults;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A setting that an array's clear days contradict. It is no alarm.
 *
 * @param mend what its mend would do, for a button
 * @param zone the site's zone that would put its clock right
 */
public record RegistrationNotice(
    Kind kind, String finding, String advice, @Nullable String mend, @Nullable String zone) {

  public enum Kind {
    CLOCK,
    STAMPS,
    ORIENTATION,
    RATING,
    SENSOR
  }

  /** It changes with the words, so that a page from before cannot apply a mend it never showed. */
  public String id() {
    return kind.name().toLowerCase(Locale.ROOT)
        + "-"
        + Integer.toHexString((finding + mend).hashCode());
  }
}
