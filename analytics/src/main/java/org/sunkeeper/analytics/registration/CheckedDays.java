package org.sunkeeper.analytics.registration;

import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Days;

/**
 * The days that a registration is checked on. They move in steps, so that a check is seldom due.
 */
@Internal
public final class CheckedDays {
  private static final int MOST_DAYS = 364;
  private static final int YOUNG_DAYS = 56;

  private CheckedDays() {}

  /** From the extent of the readings. It ends before their last day, which may not be whole. */
  public static Days of(Days readings) {
    LocalDate next = Days.blockOf(readings.last(), readings.count() < YOUNG_DAYS ? 7 : 14).first();
    return new Days(next.minusDays(MOST_DAYS), next.minusDays(1));
  }
}
