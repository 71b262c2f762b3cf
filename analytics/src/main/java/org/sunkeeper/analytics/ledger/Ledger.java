package org.sunkeeper.analytics.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;

/**
 * Losses with their prices. Every figure of lost energy or money over some span is a sum over one.
 */
@Internal
public record Ledger(List<Booking> bookings, Prices prices) {

  /** What one cause took on one day. */
  public record Entry(LocalDate date, LossCause cause, Amount lost) {}

  public Amount total() {
    return between(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public Amount between(long fromMs, long toMs) {
    return bookings.stream()
        .map(booking -> prices.of(booking, fromMs, toMs))
        .reduce(Amount.NONE, Amount::plus);
  }

  public Amount within(Days days) {
    Location location = prices.location();
    return between(
        location.startOf(days.first()).toEpochMilli(),
        location.startOf(days.last().plusDays(1)).toEpochMilli());
  }

  /** By date, and then by cause. */
  public List<Entry> entries() {
    Map<LocalDate, Map<LossCause, Amount>> sums = new TreeMap<>();
    for (Booking booking : bookings) {
      sums.computeIfAbsent(
              prices.location().dateOf(booking.fromMs()), date -> new EnumMap<>(LossCause.class))
          .merge(
              booking.cause(), prices.of(booking, booking.fromMs(), booking.toMs()), Amount::plus);
    }
    List<Entry> entries = new ArrayList<>();
    sums.forEach(
        (date, byCause) ->
            byCause.forEach((cause, lost) -> entries.add(new Entry(date, cause, lost))));
    return entries;
  }
}
