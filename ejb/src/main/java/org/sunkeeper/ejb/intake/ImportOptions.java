package org.sunkeeper.ejb.intake;

import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Times;

/** What a sender says about a file, where the file does not say it itself. */
public record ImportOptions(
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    boolean replace) {

  public static final ImportOptions NONE = new ImportOptions(null, null, null, false);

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
