package org.sunkeeper.ejb.kinds;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;

/**
 * One finding, as a row of the export.
 *
 * @param start a date, or an instant with its offset
 */
@Internal
public record FindingRow(
    String finding,
    Temporal start,
    @Nullable OffsetDateTime end,
    double value,
    String unit,
    @Nullable String detail) {

  /** A value that is not known gives no row. */
  public static Stream<FindingRow> ofDay(
      String finding, LocalDate date, @Nullable Double value, String unit) {
    return value == null || value.isNaN()
        ? Stream.empty()
        : Stream.of(new FindingRow(finding, date, null, value, unit, null));
  }

  public LocalDate date() {
    return LocalDate.from(start);
  }

  public FindingRow with(String otherDetail) {
    return new FindingRow(finding, start, end, value, unit, otherDetail);
  }
}
