package org.sunkeeper.analytics.plant;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Where a site is, in degrees north and east, and the zone that its days are cut in. */
public record Location(double latitude, double longitude, ZoneId zone) {

  /** When the sun is highest on a date, give or take a quarter of an hour. */
  public long solarNoonMs(LocalDate date) {
    long dayMs = Duration.ofDays(1).toMillis();
    long startMs = startOf(date).toEpochMilli();
    return startMs + Math.floorMod(Math.round(dayMs * (0.5 - longitude / 360)) - startMs, dayMs);
  }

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
