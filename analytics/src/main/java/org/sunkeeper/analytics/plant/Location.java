package org.sunkeeper.analytics.plant;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Where a site is, in degrees north and east, and the zone that its days are cut in. */
public record Location(double latitude, double longitude, ZoneId zone) {

  public LocalDate dateOf(long timeMs) {
    return LocalDate.ofInstant(Instant.ofEpochMilli(timeMs), zone);
  }

  public Place place() {
    return new Place(latitude, longitude);
  }

  public Instant startOf(LocalDate date) {
    return date.atStartOfDay(zone).toInstant();
  }
}
