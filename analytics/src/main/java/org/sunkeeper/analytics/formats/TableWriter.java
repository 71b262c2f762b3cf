package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Writes a table of another format as CSV, with each row on the line of its number. */
final class TableWriter {
  static final int LAST_ROW = 1 << 20;

  private final Writer out;
  private final LongConsumer written;
  private int line;
  private int addedLines;
  private int width;
  private boolean from1904;

  @FunctionalInterface
  interface Content {
    void writeTo(TableWriter table) throws IOException;
  }

  /** Takes the tables of one file. */
  @FunctionalInterface
  interface Target {
    void add(String name, Content content) throws IOException;
  }

  /** A column of a format that has no row of titles. The first name is the one to propose. */
  record Title(List<String> names, String unit) {}

  TableWriter(Writer out, LongConsumer written) throws IOException {
    this.out = out;
    this.written = written;
    out.write('\uFEFF');
  }

  static String text(String text) {
    return text.isEmpty() ? "" : '"' + text.replaceAll("\\R", " ").replace("\"", "\"\"") + '"';
  }

  static String number(double number) {
    String digits =
        number == Math.rint(number) && Math.abs(number) < 1e15
            ? Long.toString((long) number)
            : Double.toString(number);
    // One more zero keeps 1.234 from being taken for a thousand.
    return DecimalMark.isAmbiguous(digits) ? digits + "0" : digits;
  }

  /** They come first, and do not count as lines. The time's titles stand in each of their rows. */
  void titles(List<String> ofTime, List<Title> others) throws IOException {
    int depth = others.stream().mapToInt(title -> title.names.size()).max().orElse(1);
    for (int level = 0; level <= depth; level++) {
      List<String> cells = new ArrayList<>(ofTime);
      for (Title title : others) {
        cells.add(
            level == depth ? title.unit : level < title.names.size() ? title.names.get(level) : "");
      }
      row(line + 1, cells.stream().map(TableWriter::text).toList());
    }
    addedLines = line;
    line = 0;
  }

  /** The cells are from {@link #text} and {@link #number}. Rows are counted from 1. */
  void row(int number, List<String> cells) throws IOException {
    // A workbook leaves out a row's empty last cells, which does not make the row a cut one.
    if (addedLines == 0) {
      width = Math.max(width, cells.size());
    }
    int skipped = Math.max(0, Math.min(LAST_ROW, number) - line - 1);
    String text =
        "\n".repeat(skipped)
            + String.join(",", cells)
            + ",".repeat(Math.max(0, width - Math.max(1, cells.size())))
            + "\n";
    line += skipped + 1;
    written.accept(text.length());
    out.write(text);
  }

  /** Its bare numbers of days count from 1904, as in old workbooks from a Mac. */
  void countDaysFrom1904(boolean so) {
    from1904 = so;
  }

  Tables.Table table(String name, Path file) {
    return new Tables.Table(name, file, addedLines, from1904);
  }
}
