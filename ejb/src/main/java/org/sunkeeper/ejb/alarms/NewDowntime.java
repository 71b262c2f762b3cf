package org.sunkeeper.ejb.alarms;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * Downtime that a person plans.
 *
 * @param installation its key, or null for the whole site
 */
public record NewDowntime(TimeSpan span, @Nullable String installation, String reason) {
  private static final Bundle TEXTS = Bundle.beside(NewDowntime.class);

  public static NewDowntime read(Fields fields, ZonedDateTime now) {
    TimeSpan span = new TimeSpan.Bounds(fields.text("from"), fields.text("to")).in(now.getZone());
    if (span.from().equals(span.to())) {
      throw fields.refuse("to", TEXTS.text("downtime.empty"));
    }
    return new NewDowntime(
        span,
        fields.optionalText("installation").orElse(null),
        fields.optionalText("reason").orElse(""));
  }
}
