package org.sunkeeper.analytics.intake;

import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.Measure;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** One sensor's cells in a table. */
final class Source {
  private static final Bundle TEXTS = Bundle.beside(Source.class);

  final String sensorKey;
  final int column;
  private final DecimalMark mark;
  private final int deviceColumn;
  private final String device;
  private String unit;
  private boolean hasReadings;

  /** The device's column is -1 if every row is its own. Without a unit, the first cell's holds. */
  Source(
      String sensorKey,
      int column,
      DecimalMark mark,
      int deviceColumn,
      String device,
      String unit) {
    this.sensorKey = sensorKey;
    this.column = column;
    this.mark = mark;
    this.deviceColumn = deviceColumn;
    this.device = device;
    this.unit = unit;
  }

  /** Empty in another device's row. */
  String cell(TextFile.Row row) {
    return deviceColumn < 0 || row.cell(deviceColumn).equalsIgnoreCase(device)
        ? row.cell(column)
        : "";
  }

  void read(TextFile.Row row, long timeMs, Sink sink, ProblemList problems) {
    String cell = cell(row);
    if (DecimalMark.isMissing(cell)) {
      return;
    }
    Measure measure = Measure.of(cell);
    double value = mark.parse(measure.number());
    if (Double.isNaN(value)) {
      problems.reject(
          row.line(), 1, () -> TEXTS.text("rows.notANumber", sensorKey, Quote.of(cell)));
      return;
    }
    if (!measure.unit().isEmpty()) {
      unit = unit.isEmpty() ? measure.unit() : unit;
      value = measure.in(unit, value);
    }
    if (Double.isNaN(value)) {
      problems.reject(
          row.line(), 1, () -> TEXTS.text("rows.otherUnit", sensorKey, Quote.of(cell), unit));
    } else {
      hasReadings = true;
      sink.accept(sensorKey, timeMs, value, row.line());
    }
  }

  boolean hasReadings() {
    return hasReadings;
  }

  /** A device that had no reading is not in the table. */
  boolean isPresent() {
    return deviceColumn < 0 || hasReadings;
  }
}
