package org.sunkeeper.analytics.ledger;

import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;

/**
 * A loss within one day. It is taken to follow the sun's height through its span, whose end is
 * exclusive.
 */
@Internal
public record Booking(LossCause cause, long fromMs, long toMs, double kwh) {
  public static Booking ofDay(LossCause cause, LocalDate date, Location location, double kwh) {
    return new Booking(
        cause,
        location.startOf(date).toEpochMilli(),
        location.startOf(date.plusDays(1)).toEpochMilli(),
        kwh);
  }
}
