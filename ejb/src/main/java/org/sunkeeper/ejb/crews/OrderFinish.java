package org.sunkeeper.ejb.crews;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.sunkeeper.ejb.input.Fields;

/** When the work of an order was finished. */
public record OrderFinish(OrderVersion version, Instant time) {

  /** Without a time it is finished now. */
  public static OrderFinish read(Fields fields, ZonedDateTime now) {
    return new OrderFinish(
        OrderVersion.read(fields),
        fields.has("finishedAt")
            ? fields.pastInstant("finishedAt", now.getZone(), now.toInstant())
            : now.toInstant().truncatedTo(ChronoUnit.SECONDS));
  }
}
