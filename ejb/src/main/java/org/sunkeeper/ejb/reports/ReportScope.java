package org.sunkeeper.ejb.reports;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/**
 * The sites and days that a cleaning report is to cover.
 *
 * @param sites their keys, or null for all of the caller's
 */
public record ReportScope(@Nullable List<String> sites, Supplier<Dates> dates) {

  /** Its end is exclusive. Either may be left out. */
  public record Dates(@Nullable LocalDate from, @Nullable LocalDate to) {}

  public static ReportScope read(Fields fields) {
    return new ReportScope(fields.has("sites") ? fields.texts("sites") : null, () -> dates(fields));
  }

  private static Dates dates(Fields fields) {
    LocalDate to = fields.has("to") ? fields.date("to") : null;
    return new Dates(fields.has("from") ? fields.date("from") : null, to);
  }
}
