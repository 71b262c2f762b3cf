package org.sunkeeper.ejb.crews;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/** Changes to an order. What is null stays as it is. */
public record OrderEdit(
    OrderVersion version,
    @Nullable String crew,
    @Nullable LocalDate date,
    @Nullable Boolean pinned,
    @Nullable String note) {

  public static OrderEdit read(Fields fields) {
    return new OrderEdit(
        OrderVersion.read(fields),
        fields.mentions("crew") ? fields.key("crew") : null,
        fields.mentions("date") ? fields.date("date") : null,
        fields.has("pinned") ? fields.flag("pinned") : null,
        fields.mentions("note") ? fields.optionalText("note").orElse("") : null);
  }
}
