package org.sunkeeper.ejb.reports;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.ledger.Amount;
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
 * @param lost to dirt in the period
 */
record Chapter(
    Dirt dirt,
    Days period,
    List<SoilingDay> plotted,
    Rain rain,
    List<Seen> cleanings,
    List<Order> orders,
    Amount lost) {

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

  /** At the period's end, or today if that is yet to come. */
  Optional<Long> daysSinceCleaning() {
    return lastCleaned()
        .map(
            date ->
                ChronoUnit.DAYS.between(date, Collections.min(List.of(period.last(), dirt.now()))));
  }

  Optional<Double> ratioAtEnd() {
    return days().reduce((older, newer) -> newer).map(SoilingDay::ratio);
  }

  /** Empty if the period has no day with a ratio. */
  Optional<Double> lostKwh() {
    return days().findAny().map(any -> lost.kwh());
  }

  @Nullable Double lostMoney() {
    return lostKwh().map(kwh -> lost.money()).orElse(null);
  }

  private Stream<SoilingDay> days() {
    return plotted.stream().filter(day -> period.contains(day.date()));
  }
}
