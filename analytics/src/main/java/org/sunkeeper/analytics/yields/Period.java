package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import org.sunkeeper.analytics.readings.Days;

/** The lengths that figures are given by. */
public enum Period {
  DAY,
  MONTH,
  YEAR;

  public Days around(LocalDate date) {
    return switch (this) {
      case DAY -> new Days(date, date);
      case MONTH -> new Days(date.withDayOfMonth(1), date.withDayOfMonth(date.lengthOfMonth()));
      case YEAR -> new Days(date.withDayOfYear(1), date.withDayOfYear(date.lengthOfYear()));
    };
  }
}
