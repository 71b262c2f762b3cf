package org.sunkeeper.ejb.charts;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.figures.Cells;

/**
 * A chart's values as CSV, with a row for each time and a column for each curve. It can be written
 * once.
 */
public record ChartTable(Explorer.Frame frame, Stream<List<Series>> parts) {
  public void writeTo(OutputStream target) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8));
    out.write("\uFEFFtime");
    for (Curve curve : frame.curves()) {
      out.write(
          ",\""
              + Cells.text(
                      curve.label() + (curve.unit().isEmpty() ? "" : " (" + curve.unit() + ")"))
                  .replace("\"", "\"\"")
              + '"');
    }
    out.write("\r\n");
    for (Iterator<List<Series>> left = parts.iterator(); left.hasNext(); ) {
      List<Series> columns = left.next();
      for (long timeMs :
          columns.stream()
              .flatMapToLong(column -> Arrays.stream(column.timesMs()))
              .sorted()
              .distinct()
              .toArray()) {
        out.write(
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                Instant.ofEpochMilli(timeMs).atZone(frame.site().zone())));
        for (Series column : columns) {
          int at = Arrays.binarySearch(column.timesMs(), timeMs);
          out.write(
              ","
                  + (at < 0
                      ? ""
                      : BigDecimal.valueOf(column.values()[at])
                          .setScale(6, RoundingMode.HALF_EVEN)
                          .stripTrailingZeros()
                          .toPlainString()));
        }
        out.write("\r\n");
      }
    }
    out.flush();
  }
}
