package org.sunkeeper.analytics.intake;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;

/**
 * What is known about a file, where the file does not say it itself.
 *
 * @param latest a row after it is rejected as lying in the future
 * @param units each sensor's by its key, for cells that write a unit behind their number
 */
@Internal
public record ImportOptions(
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    boolean replace,
    Instant latest,
    Map<String, String> units) {

  public static final ImportOptions NONE = new ImportOptions(null, null, null, false);

  public ImportOptions(
      @Nullable ZoneId zone,
      @Nullable DateOrder dateOrder,
      @Nullable DecimalMark decimalMark,
      boolean replace) {
    this(zone, dateOrder, decimalMark, replace, Instant.MAX, Map.of());
  }

  public ImportOptions withLatest(Instant time) {
    return new ImportOptions(zone, dateOrder, decimalMark, replace, time, units);
  }

  public ImportOptions withUnits(Map<String, String> bySensorKey) {
    return new ImportOptions(zone, dateOrder, decimalMark, replace, latest, bySensorKey);
  }
}
