package org.sunkeeper.ejb.exports;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Cells;

/** Writes a table as it is streamed. A cell is a text, a number, or null. */
public enum TableFormat {
  CSV("text/csv;charset=UTF-8"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private static final int SHEET_ROWS = 1_000_000;
  private static final int ROWS_HELD = 2000;

  private final String contentType;

  TableFormat(String contentType) {
    this.contentType = contentType;
  }

  public String contentType() {
    return contentType;
  }

  void write(List<String> titles, Stream<List<@Nullable Object>> rows, OutputStream out)
      throws IOException {
    if (this == CSV) {
      // The byte-order mark tells Excel that this is UTF-8.
      CsvWriter csv =
          CsvWriter.builder()
              .build(new OutputStreamWriter(out, StandardCharsets.UTF_8).append('\uFEFF'));
      csv.writeRecord(titles.stream().map(Cells::text).toList());
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(TableFormat::text).toList()));
      csv.flush();
    } else {
      Book book = new Book(new Workbook(out, "Sunkeeper", "1.0"), titles);
      rows.forEachOrdered(book::add);
      book.workbook.finish();
    }
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : number.toString();
    }
    return cell == null ? "" : Cells.text(cell.toString());
  }

  /** Goes on to a new sheet when one is full. */
  private static final class Book {
    private final Workbook workbook;
    private final List<String> titles;
    private Worksheet sheet;
    private int rows;

    Book(Workbook workbook, List<String> titles) {
      this.workbook = workbook;
      this.titles = titles;
      sheet = newSheet();
    }

    private Worksheet newSheet() {
      Worksheet next =
          workbook.newWorksheet(
              Bundle.beside(TableFormat.class).text("sheet", rows / SHEET_ROWS + 1));
      IntStream.range(0, titles.size()).forEach(at -> next.inlineString(0, at, titles.get(at)));
      IntStream.range(0, titles.size()).forEach(at -> next.width(at, at == 0 ? 26 : 16));
      return next;
    }

    void add(List<@Nullable Object> cells) {
      int row = rows % SHEET_ROWS + 1;
      for (int at = 0; at < cells.size(); at++) {
        Object cell = cells.get(at);
        if (cell instanceof Double number) {
          sheet.value(row, at, number.isNaN() ? null : number);
        } else if (cell != null) {
          sheet.inlineString(row, at, cell.toString());
        }
      }
      try {
        if (++rows % SHEET_ROWS == 0) {
          sheet.finish();
          sheet = newSheet();
        } else if (rows % ROWS_HELD == 0) {
          sheet.flush();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
