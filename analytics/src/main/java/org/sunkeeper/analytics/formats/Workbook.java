package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sunkeeper.analytics.text.Bundle;

/**
 * Turns the visible sheets of an xlsx workbook into CSV, with each row on the line of its number.
 */
final class Workbook {
  private static final Bundle TEXTS = Bundle.beside(Workbook.class);

  /** All but the sheets themselves is held in memory. */
  private static final long MOST_HELD_BYTES = 64L << 20;

  private static final int LAST_ROW = 1 << 20;
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|(?i)general");

  @FunctionalInterface
  interface Text {
    void writeTo(Writer out, LongConsumer written) throws IOException;
  }

  @FunctionalInterface
  interface Sheets {
    void accept(String name, Text text) throws IOException;
  }

  private Workbook() {}

  /** Unpacks each part once to count it, since an archive may lie about its sizes. */
  static void check(ZipFile zip, LongConsumer unpacked) throws IOException {
    long heldBytes = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      boolean held =
          entry.getName().matches("(?s).*\\.(xml|rels)")
              && !entry.getName().matches("(?s)xl/(worksheets/[^/]*|calcChain\\.xml|charts/.*)");
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked.accept(read);
          heldBytes += held ? read : 0;
          if (heldBytes > MOST_HELD_BYTES) {
            throw UnreadableFile.tooLarge(TEXTS.text("workbook.tooLarge", MOST_HELD_BYTES >> 20));
          }
        }
        Tables.checkSum(entry, in);
      }
    }
  }

  static void read(Path file, Sheets sheets) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      for (org.dhatim.fastexcel.reader.Sheet sheet :
          book.getSheets().filter(one -> one.getVisibility() == SheetVisibility.VISIBLE).toList()) {
        sheets.accept(
            sheet.getName(),
            (out, written) -> {
              try (Stream<Row> rows = sheet.openStream()) {
                write(rows.iterator(), out, written);
              }
            });
      }
    } catch (UnreadableFile refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // The library answers damaged XML with whichever exception it runs into.
      throw UnreadableFile.invalid(TEXTS.text("workbook.damaged"));
    }
  }

  private static void write(Iterator<Row> rows, Writer out, LongConsumer written)
      throws IOException {
    out.write('\uFEFF');
    int line = 0;
    int width = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      for (line++; line < Math.min(LAST_ROW, row.getRowNum()); line++) {
        out.write('\n');
      }
      // A workbook leaves out a row's empty last cells, which does not make the row a cut one.
      width = Math.max(width, row.getCellCount());
      String text =
          IntStream.range(0, width)
              .mapToObj(
                  at ->
                      at < row.getCellCount()
                          ? row.getOptionalCell(at).map(Workbook::cell).orElse("")
                          : "")
              .collect(Collectors.joining(",", "", "\n"));
      written.accept(text.length());
      out.write(text);
    }
  }

  private static String cell(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue() == null
          ? ""
          : '"' + cell.getText().replaceAll("\\R", " ").replace("\"", "\"\"") + '"';
    }
    String format =
        FORMAT_LITERALS
            .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    boolean date = format.matches(".*[yd].*") || Objects.equals(cell.getDataFormatId(), 14);
    if (date && number.doubleValue() >= 2 && number.doubleValue() < 1e6) {
      // A time is a fraction of a day, and a sum of such steps drifts by a hair.
      LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
      return time.toLocalTime().equals(LocalTime.MIDNIGHT) && !format.contains("h")
          ? time.toLocalDate().toString()
          : time.toString();
    }
    if (format.matches(".*[hs].*") && number.signum() >= 0 && number.doubleValue() <= 1) {
      return TimeSpelling.clockOfDayFraction(number.doubleValue());
    }
    String digits = Double.toString(number.doubleValue()).replaceFirst("\\.0$", "");
    // One more zero keeps 1.234 from being taken for a thousand.
    return DecimalMark.isAmbiguous(digits) ? digits + "0" : digits;
  }
}
