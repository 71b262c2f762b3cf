package org.sunkeeper.ejb.alarms;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * Downtime that a person plans.
 *
 * @param installation its key, or null for the whole site
 */
public record NewDowntime(TimeSpan span, @Nullable String installation, String reason) {
  public static NewDowntime read(Fields fields, ZonedDateTime now) {
    return new NewDowntime(
        fields.span(now.getZone()),
        fields.optionalText("installation").orElse(null),
        fields.optionalText("reason").orElse(""));
  }
}
