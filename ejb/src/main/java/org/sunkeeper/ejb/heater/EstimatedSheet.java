package org.sunkeeper.ejb.heater;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Cells;
import org.sunkeeper.ejb.input.Refusal;

/**
 * A sheet of heaters with their estimates added, written as it was saved: with the same separator
 * and decimal mark.
 *
 * @param packed the CSV file, compressed
 * @param problems those of the first bad rows
 */
public record EstimatedSheet(
    byte[] packed, int estimated, int warned, int bad, List<Counts.Problem> problems, Basis basis)
    implements Serializable {
  private static final Bundle TEXTS = Bundle.beside(EstimatedSheet.class);
  public static final int MOST_ROWS = 500_000;
  static final int PROBLEMS_LISTED = 20;

  private static final int ROWS_PER_CALL = 2000;
  private static final List<String> ADDED =
      List.of(
          "heatCollectionRate",
          "heatCollectionRateLow",
          "heatCollectionRateHigh",
          "heatLossCoefficient",
          "heatLossCoefficientLow",
          "heatLossCoefficientHigh",
          "basis",
          "warnings",
          "error");

  static EstimatedSheet of(List<Tables.Table> tables, Estimator estimator) throws IOException {
    Sheet sheet = Sheet.open(tables, Figure.ROOF.stream().map(HeaterFigures::column).toList());
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Filling filling;
    // The byte-order mark tells Excel that this is UTF-8.
    try (Writer text =
            new OutputStreamWriter(new GZIPOutputStream(packed), UTF_8).append('\uFEFF');
        CsvWriter csv = CsvWriter.builder().fieldSeparator(sheet.separator()).build(text)) {
      filling = new Filling(sheet, estimator, csv);
      // A sheet of tested heaters has results of its own, which keep their titles.
      boolean clashes =
          Stream.of(Figure.COLLECTION_RATE, Figure.LOSS_COEFFICIENT)
              .anyMatch(one -> sheet.titles().stream().anyMatch(one.field()::equalsIgnoreCase));
      filling.write(
          sheet.titles(),
          ADDED.stream().map(title -> clashes ? "estimated_" + title : title).toList());
      sheet.forEachRow(filling::add);
      filling.flush();
    }
    if (filling.estimated + filling.bad == 0) {
      throw Refusal.invalid(TEXTS.text("sheet.empty"));
    }
    return new EstimatedSheet(
        packed.toByteArray(),
        filling.estimated,
        filling.warned,
        filling.bad,
        List.copyOf(filling.problems),
        estimator.basis());
  }

  public InputStream csv() throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed));
  }

  /** Estimates rows some at a time, and writes them in their order. */
  private static final class Filling {
    private final Sheet sheet;
    private final Estimator estimator;
    private final CsvWriter csv;
    private final int[] columns;
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<Counts.Problem> problems = new ArrayList<>();
    private int estimated;
    private int warned;
    private int bad;

    private record Waiting(List<String> cells, double[] figures, String error) {}

    Filling(Sheet sheet, Estimator estimator, CsvWriter csv) {
      this.sheet = sheet;
      this.estimator = estimator;
      this.csv = csv;
      columns = HeaterFigures.columns(sheet, Figure.ROOF);
    }

    void add(Sheet.Row row) {
      if (estimated + bad == MOST_ROWS) {
        throw Refusal.because(Refusal.Reason.TOO_LARGE, TEXTS.text("sheet.tooLong", MOST_ROWS));
      }
      try {
        waiting.add(new Waiting(row.cells(), HeaterFigures.read(row, columns), ""));
        estimated++;
      } catch (Refusal refusal) {
        waiting.add(new Waiting(row.cells(), new double[0], refusal.detail()));
        if (bad++ < PROBLEMS_LISTED) {
          problems.add(new Counts.Problem(row.line(), refusal.detail()));
        }
      }
      if (waiting.size() == ROWS_PER_CALL) {
        flush();
      }
    }

    void flush() {
      Iterator<Estimate> estimates =
          estimator
              .model()
              .estimate(
                  waiting.stream()
                      .filter(row -> row.error.isEmpty())
                      .map(Waiting::figures)
                      .toList())
              .iterator();
      for (Waiting row : waiting) {
        List<String> added =
            new ArrayList<>(
                row.error.isEmpty()
                    ? results(row.figures, estimates.next())
                    : Collections.nCopies(ADDED.size() - 1, ""));
        added.add(row.error);
        write(row.cells, added);
      }
      waiting.clear();
    }

    private List<String> results(double[] figures, Estimate estimate) {
      List<String> warnings = estimator.warnings(figures, estimate);
      warned += warnings.isEmpty() ? 0 : 1;
      Stream<String> numbers =
          Stream.of(estimate.collectionRate(), estimate.lossCoefficient())
              .flatMap(one -> Stream.of(one.value(), one.low(), one.high()))
              .map(
                  value ->
                      BigDecimal.valueOf(Math.round(100 * value), 2)
                          .toPlainString()
                          .replace('.', sheet.decimalCommas() ? ',' : '.'));
      return Stream.concat(
              numbers,
              Stream.of(
                  estimator.basis() == Basis.SIMULATED
                      ? TEXTS.text("sheet.simulatedBasis")
                      : TEXTS.text("sheet.measuredBasis"),
                  String.join(" ", warnings)))
          .toList();
    }

    void write(List<String> own, List<String> added) {
      csv.writeRecord(Stream.concat(own.stream().map(Filling::harmless), added.stream()).toList());
    }

    private static String harmless(String cell) {
      String text = Cells.text(cell);
      return text.equals(cell) || Double.isNaN(Sheet.number(cell, 0, 0)) ? text : cell;
    }
  }
}
