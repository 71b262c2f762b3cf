package org.sunkeeper.ejb.crews;

import java.time.LocalDate;
import java.util.function.Supplier;
import org.sunkeeper.ejb.input.Fields;

/**
 * A cleaning that a person orders.
 *
 * @param visit read once the caller is known to have the site
 */
public record NewOrder(String site, String installation, Supplier<Visit> visit) {

  public record Visit(String crew, LocalDate date, String note) {}

  public static NewOrder read(Fields fields) {
    return new NewOrder(
        fields.text("site"),
        fields.text("installation"),
        () ->
            new Visit(
                fields.key("crew"), fields.date("date"), fields.optionalText("note").orElse("")));
  }
}
