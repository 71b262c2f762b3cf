package org.sunkeeper.analytics.formats;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sunkeeper.analytics.text.Bundle;

/** The visible sheets of an xlsx workbook. */
final class Xlsx {
  private static final Bundle TEXTS = Bundle.beside(Xlsx.class);

  /** All but the sheets themselves is held in memory. */
  private static final long MOST_HELD_BYTES = 64L << 20;

  private final Map<Integer, CellFormat> formats = new HashMap<>();
  private final boolean from1904;

  private Xlsx(boolean from1904) {
    this.from1904 = from1904;
  }

  static void read(Path file, ZipFile zip, LongConsumer unpacked, TableWriter.Target sheets)
      throws IOException {
    if (!check(zip, unpacked)) {
      read(file, sheets);
      return;
    }
    try (Spool copy = Spool.of(InputStream.nullInputStream(), size -> {})) {
      copyWithDatesAsText(zip, copy.file());
      read(copy.file(), sheets);
    }
  }

  /**
   * Unpacks each part once to count it, since an archive may lie about its sizes. Says whether a
   * cell holds an ISO date.
   */
  private static boolean check(ZipFile zip, LongConsumer unpacked) throws IOException {
    long heldBytes = 0;
    byte[] buffer = new byte[1 << 16];
    DateType type = new DateType();
    boolean isoDates = false;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      boolean held =
          entry.getName().matches("(?s).*\\.(xml|rels)")
              && !entry.getName().matches("(?s)xl/(worksheets/[^/]*|calcChain\\.xml|charts/.*)");
      boolean sheet = isSheet(entry);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked.accept(read);
          heldBytes += held ? read : 0;
          if (heldBytes > MOST_HELD_BYTES) {
            throw UnreadableFile.tooLarge(TEXTS.text("workbook.tooLarge", MOST_HELD_BYTES >> 20));
          }
          for (int at = 0; sheet && !isoDates && at < read; at++) {
            isoDates = type.endsWith(buffer[at]);
          }
        }
        Tables.checkSum(entry, in);
      }
    }
    return isoDates;
  }

  /** The library knows no cells of the type "d", but hands over those of the type "str". */
  private static void copyWithDatesAsText(ZipFile zip, Path copy) throws IOException {
    byte[] buffer = new byte[1 << 16];
    DateType type = new DateType();
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(copy));
        ZipOutputStream parts = new ZipOutputStream(file)) {
      parts.setLevel(Deflater.BEST_SPEED);
      OutputStream out = new BufferedOutputStream(parts, buffer.length);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.putNextEntry(new ZipEntry(entry.getName()));
        boolean sheet = isSheet(entry);
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            int from = 0;
            for (int at = 0; sheet && at < read; at++) {
              if (type.endsWith(buffer[at])) {
                out.write(buffer, from, at - from);
                out.write(new byte[] {'s', 't', 'r'});
                from = at + 1;
              }
            }
            out.write(buffer, from, read - from);
          }
        }
        out.flush();
      }
    }
  }

  private static boolean isSheet(ZipEntry entry) {
    return entry.getName().startsWith("xl/worksheets/");
  }

  /** Finds the d of {@code t="d"} in a stream of bytes. */
  private static final class DateType {
    private static final String START = " t=\"d";
    private int matched;

    boolean endsWith(byte next) {
      int sign = next == '\'' ? '"' : next >= 0 && next < ' ' ? ' ' : next;
      matched =
          matched < START.length() && sign == START.charAt(matched)
              ? matched + 1
              : sign == ' ' ? 1 : 0;
      return matched == START.length();
    }
  }

  private static void read(Path file, TableWriter.Target sheets) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      Xlsx cells = new Xlsx(book.isDate1904());
      for (org.dhatim.fastexcel.reader.Sheet sheet :
          book.getSheets().filter(one -> one.getVisibility() == SheetVisibility.VISIBLE).toList()) {
        sheets.add(
            sheet.getName(),
            table -> {
              try (Stream<Row> rows = sheet.openStream()) {
                cells.write(rows.iterator(), table);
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

  private void write(Iterator<Row> rows, TableWriter table) throws IOException {
    table.countDaysFrom1904(from1904);
    while (rows.hasNext()) {
      Row row = rows.next();
      table.row(
          row.getRowNum(),
          IntStream.range(0, row.getCellCount())
              .mapToObj(at -> row.getOptionalCell(at).map(this::cell).orElse(""))
              .toList());
    }
  }

  private String cell(Cell cell) {
    CellFormat format =
        cell.getDataFormatId() == null
            ? CellFormat.GENERAL
            : formats.computeIfAbsent(
                cell.getDataFormatId(),
                id ->
                    CellFormat.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
    if (cell.getValue() instanceof BigDecimal number) {
      return format.write(number.doubleValue(), from1904);
    }
    String text = cell.getValue() == null ? "" : cell.getText();
    return cell.getType() == CellType.FORMULA ? format.write(text) : TableWriter.text(text);
  }
}
