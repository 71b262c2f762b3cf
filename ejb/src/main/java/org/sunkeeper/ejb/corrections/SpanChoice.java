package org.sunkeeper.ejb.corrections;

import java.time.ZonedDateTime;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;

/** The readings that someone wants excluded or deleted, and why. Both bounds must be given. */
public record SpanChoice(TimeSpan span, String reason) {
  public static SpanChoice read(Fields fields, ZonedDateTime now) {
    TimeSpan span = new TimeSpan.Bounds(fields.text("from"), fields.text("to")).in(now.getZone());
    if (span.from().equals(span.to())) {
      throw fields.refuse("to", Bundle.beside(SpanChoice.class).text("span.empty"));
    }
    return new SpanChoice(span, fields.optionalText("reason").orElse(""));
  }
}
