package org.sunkeeper.analytics.quality;

import org.sunkeeper.analytics.Internal;

/** What is the matter with a reading. */
public enum Flag {
  OUT_OF_RANGE,
  /** A logger's number for "no value", such as −9999. */
  PLACEHOLDER,
  STUCK,
  SPIKE,
  /** A counter fell, and then went on from where it had been. */
  COUNTER_DIP,
  /** A counter began anew with this value. */
  COUNTER_RESET,
  /** Power held at the inverter's limit. */
  CLIPPED,
  /** Within a span that someone has taken out of every analysis. */
  @Internal
  EXCLUDED,
  /** Stored by an earlier release with a time that has not come yet. */
  @Internal
  FUTURE;

  /** A clipped value is real, and so is the first of a new count. */
  public boolean isUsable() {
    return this == CLIPPED || this == COUNTER_RESET;
  }
}
