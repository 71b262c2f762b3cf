package org.sunkeeper.ejb.portfolio;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.SiteDay;

/**
 * The energy that was delivered on a day, and in its month up to then. Either is null where none is
 * known.
 *
 * @param metered whether the revenue meter speaks for that day
 */
public record Production(
    LocalDate date, @Nullable Double dayKwh, @Nullable Double monthKwh, boolean metered) {
  static Days daysFor(LocalDate date) {
    return new Days(date.withDayOfMonth(1), date);
  }

  static Production of(LocalDate date, List<SiteDay> days) {
    return new Production(
        date,
        sum(days, new Days(date, date)),
        sum(days, daysFor(date)),
        days.stream().anyMatch(day -> day.date().equals(date) && day.isMetered()));
  }

  private static @Nullable Double sum(List<SiteDay> days, Days span) {
    return days.stream()
        .filter(day -> span.contains(day.date()))
        .map(SiteDay::deliveredKwh)
        .reduce(Double::sum)
        .orElse(null);
  }
}
