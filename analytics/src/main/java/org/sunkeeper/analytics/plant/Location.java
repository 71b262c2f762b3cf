package org.sunkeeper.analytics.plant;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.sunkeeper.analytics.Internal;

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

  /** For how long in a span the sine of the sun's height is above some value, to half an hour. */
  @Internal
  public double sunHours(Instant from, Instant to, double leastUp) {
    long stepMs = Duration.ofMinutes(30).toMillis();
    long sunnyMs = 0;
    for (long atMs = from.toEpochMilli(); atMs < to.toEpochMilli(); atMs += stepMs) {
      long lengthMs = Math.min(stepMs, to.toEpochMilli() - atMs);
      sunnyMs += SunDirection.at(this, atMs + lengthMs / 2).up() > leastUp ? lengthMs : 0;
    }
    return sunnyMs / 3.6e6;
  }

  public Place place() {
    return new Place(latitude, longitude);
  }

  public Instant startOf(LocalDate date) {
    return date.atStartOfDay(zone).toInstant();
  }
}
