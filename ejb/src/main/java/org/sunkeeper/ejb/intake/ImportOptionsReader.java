package org.sunkeeper.ejb.intake;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.plant.Site;

/** Reads what a sender or a site says about its files. */
public final class ImportOptionsReader {
  private ImportOptionsReader() {}

  /** What serves where a site's file leaves a question open. */
  public static ImportOptions usualAt(Site site) {
    return parse(null, site.dateOrder(), site.decimalMark(), false);
  }

  /** From text as a query or a form gives it. Blank means "not said". */
  public static ImportOptions parse(
      @Nullable String zone,
      @Nullable String dateOrder,
      @Nullable String decimalMark,
      boolean replace) {
    Fields fields =
        Fields.of(
            JsonText.JSON
                .createObjectBuilder()
                .add("dateOrder", Objects.requireNonNullElse(dateOrder, ""))
                .add("decimalMark", Objects.requireNonNullElse(decimalMark, ""))
                .build());
    return new ImportOptions(
        zone == null || zone.isBlank() ? null : Times.zone("zone", zone),
        fields.has("dateOrder") ? fields.choice("dateOrder", DateOrder.class) : null,
        fields.has("decimalMark") ? fields.choice("decimalMark", DecimalMark.class) : null,
        replace);
  }
}
