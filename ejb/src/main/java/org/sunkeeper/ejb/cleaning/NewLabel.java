package org.sunkeeper.ejb.cleaning;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.ejb.input.Fields;

/** A person's word on whether there was a cleaning at some time. */
public record NewLabel(Instant time, boolean cleaning, Cleaning.Cause cause) {

  public static NewLabel read(Fields fields, ZonedDateTime now) {
    return new NewLabel(
        fields.pastInstant("time", now.getZone(), now.toInstant()),
        !fields.has("cleaning") || fields.flag("cleaning"),
        fields.has("cause") ? fields.choice("cause", Cleaning.Cause.class) : Cleaning.Cause.MANUAL);
  }
}
