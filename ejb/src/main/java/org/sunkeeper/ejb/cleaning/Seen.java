package org.sunkeeper.ejb.cleaning;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.persistence.plant.Site;

/** A cleaning in the site's time. */
public record Seen(OffsetDateTime time, Cleaning cleaning) {

  public static Seen of(Cleaning cleaning, Site site) {
    return new Seen(
        Instant.ofEpochMilli(cleaning.timeMs()).atZone(site.location().zone()).toOffsetDateTime(),
        cleaning);
  }

  public LocalDate date() {
    return time.toLocalDate();
  }

  /** A step in daily performance has a day, and stands at its start. */
  public boolean timed() {
    return !time.toLocalTime().equals(LocalTime.MIDNIGHT);
  }
}
