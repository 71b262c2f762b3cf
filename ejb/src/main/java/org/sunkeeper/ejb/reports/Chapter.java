package org.sunkeeper.ejb.reports;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.crews.Order;

/**
 * One installation's part of a cleaning report.
 *
 * @param dirt as of the newest readings when the report was written
 * @param plotted the soiling of the period and of the weeks before it
 * @param cleanings all up to the period's end
 * @param orders those planned or finished in the period, and those that are still open
 */
record Chapter(
    Dirt dirt,
    Days period,
    List<SoilingDay> plotted,
    Rain rain,
    List<Seen> cleanings,
    List<Order> orders) {

  String title() {
    return dirt.site().name() + ", " + dirt.name();
  }

  String currency() {
    return dirt.site().currency();
  }

  List<Seen> cleaningsInPeriod() {
    return cleanings.stream().filter(one -> period.contains(one.date())).toList();
  }

  Optional<LocalDate> lastCleaned() {
    return cleanings.stream().reduce((older, newer) -> newer).map(Seen::date);
  }

  /** At the period's end. */
  Optional<Long> daysSinceCleaning() {
    return lastCleaned().map(date -> ChronoUnit.DAYS.between(date, period.last()));
  }

  Optional<Double> ratioAtEnd() {
    return days().reduce((older, newer) -> newer).map(SoilingDay::ratio);
  }

  /** Empty if the period has no day with a ratio. */
  Optional<Double> lostKwh() {
    return days().map(SoilingDay::lostKwh).reduce(Double::sum);
  }

  @Nullable Double lostMoney() {
    return lostKwh().map(kwh -> kwh * dirt.site().pricePerKwh()).orElse(null);
  }

  private Stream<SoilingDay> days() {
    return plotted.stream().filter(day -> period.contains(day.date()));
  }
}
