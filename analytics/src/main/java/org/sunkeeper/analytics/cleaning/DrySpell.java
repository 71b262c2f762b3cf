package org.sunkeeper.analytics.cleaning;

import org.sunkeeper.analytics.readings.Days;

/**
 * A soiling interval: days without rain or a cleaning, and the soiling rate, which is the share of
 * light that each of them took.
 */
public record DrySpell(Days days, double ratePerDay, double rateError) {
  /** Fewer days have no rate of their own. */
  static final int FEWEST_DAYS = 5;
}
