package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** A table of things, one in each row, whose columns are found by their titles. */
@Internal
public final class Sheet {
  private static final Bundle TEXTS = Bundle.beside(Sheet.class);
  private static final int HEAD_ROWS = 100;
  private static final int MOST_COLUMNS = 200;
  private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，－]");
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private final TextFile file;
  private final char separator;
  private final TextFile.Row header;
  private final boolean decimalCommas;

  /** A column that may go by several titles. The first is the one to suggest. */
  public record Column(List<String> titles) {}

  /** One row under the header, with a cell for each of its titles at least. */
  public record Row(int line, List<String> cells, boolean overflows) {}

  private Sheet(TextFile file, char separator, TextFile.Row header, boolean decimalCommas) {
    this.file = file;
    this.separator = separator;
    this.header = header;
    this.decimalCommas = decimalCommas;
  }

  /** The one table in which each of some columns stands once. */
  public static Sheet open(List<Tables.Table> tables, List<Column> required) throws IOException {
    Map<String, Sheet> found = new LinkedHashMap<>();
    List<UnreadableFile> refusals = new ArrayList<>();
    for (Tables.Table table : tables) {
      try {
        found.put(Quote.of(table.name()), open(new TextFile(table), required));
      } catch (UnreadableFile refusal) {
        refusals.add(refusal);
      }
    }
    if (found.size() > 1) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "sheet.several", found.keySet().stream().limit(5).collect(Collectors.joining(", "))));
    }
    return found.values().stream().findFirst().orElseThrow(() -> refusals.get(0));
  }

  private static Sheet open(TextFile file, List<Column> required) throws IOException {
    Set<String> wanted =
        required.stream()
            .flatMap(column -> column.titles.stream())
            .map(Sheet::normal)
            .collect(Collectors.toSet());
    Sheet best = null;
    long bestMatches = -1;
    UnreadableFile unreadable = UnreadableFile.invalid(TEXTS.text("sheet.empty"));
    for (char separator : TextFile.SEPARATORS) {
      List<TextFile.Row> head = new ArrayList<>();
      try {
        file.read(separator, row -> head.add(row) && head.size() < HEAD_ROWS, percent -> {});
      } catch (UnreadableFile refusal) {
        unreadable = refusal;
      }
      boolean commas = hasDecimalCommas(head);
      for (TextFile.Row row : head) {
        long matches =
            row.cells().stream()
                .limit(MOST_COLUMNS)
                .map(Sheet::normal)
                .filter(wanted::contains)
                .count();
        if (matches > bestMatches) {
          best = new Sheet(file, separator, row, commas && separator != ',');
          bestMatches = matches;
        }
      }
    }
    if (best == null) {
      throw unreadable;
    }
    best.require(required);
    return best;
  }

  private static boolean hasDecimalCommas(List<TextFile.Row> rows) {
    return rows.stream()
            .flatMap(row -> row.cells().stream().limit(MOST_COLUMNS))
            .flatMap(cell -> DecimalMark.provenBy(cell).stream())
            .mapToInt(mark -> mark == DecimalMark.COMMA ? 1 : -1)
            .sum()
        > 0;
  }

  private void require(List<Column> required) {
    if (header.cells().size() > MOST_COLUMNS) {
      throw UnreadableFile.invalid(TEXTS.text("sheet.tooWide", MOST_COLUMNS));
    }
    List<String> missing =
        required.stream()
            .filter(column -> indexOf(column).isEmpty())
            .map(column -> Quote.of(column.titles.get(0)))
            .toList();
    if (!missing.isEmpty()) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "sheet.missingColumns",
              missing.stream()
                  .reduce((some, next) -> TEXTS.text("sheet.or", some, next))
                  .orElseThrow(),
              header.line(),
              Quote.of(String.join(" | ", header.cells()))));
    }
  }

  public OptionalInt indexOf(Column column) {
    Set<String> titles = column.titles.stream().map(Sheet::normal).collect(Collectors.toSet());
    int[] found =
        IntStream.range(0, header.cells().size())
            .filter(at -> titles.contains(normal(header.cell(at))))
            .toArray();
    if (found.length > 1) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "sheet.repeatedColumn", header.line(), found.length, Quote.of(column.titles.get(0))));
    }
    return Arrays.stream(found).findFirst();
  }

  /** Only letters and digits count, so "Tilt (°)" is "tilt" and "m²" is "m2". */
  private static String normal(String title) {
    return Normalizer.normalize(title.replace("º", ""), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  public List<String> titles() {
    return header.cells();
  }

  public char separator() {
    return separator;
  }

  public boolean decimalCommas() {
    return decimalCommas;
  }

  /** Passes over empty rows and repeats of the header. */
  public void forEachRow(Consumer<Row> reader) throws IOException {
    file.read(
        separator,
        read -> {
          if (read.line() > header.line() && !read.cells().equals(header.cells())) {
            unswallowed(read)
                .forEach(
                    row ->
                        reader.accept(
                            new Row(
                                row.line(),
                                IntStream.range(0, header.cells().size())
                                    .mapToObj(row::cell)
                                    .toList(),
                                row.overflows(header))));
          }
          return true;
        },
        percent -> {});
  }

  /** A quote that is never closed takes the rows after it into its cell. This gives them back. */
  private List<TextFile.Row> unswallowed(TextFile.Row row) {
    int separators = header.cells().size() - 1;
    if (row.cells().stream()
        .noneMatch(
            cell ->
                cell.chars().filter(one -> one == separator).count() >= separators
                    && LINE_BREAK.matcher(cell).find())) {
      return List.of(row);
    }
    String between = String.valueOf(separator);
    List<String> lines = String.join(between, row.cells()).lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                new TextFile.Row(
                    row.line() + i,
                    Pattern.compile(Pattern.quote(between))
                        .splitAsStream(lines.get(i))
                        .map(String::strip)
                        .toList()))
        .filter(one -> !one.cells().stream().allMatch(String::isEmpty))
        .toList();
  }

  /** A cell's number, or NaN. One that could be either has the sheet's decimal mark. */
  public double number(String cell) {
    return DecimalMark.provenBy(cell)
        .orElse(decimalCommas ? DecimalMark.COMMA : DecimalMark.POINT)
        .parse(cell);
  }

  /**
   * A cell's number under either decimal mark, or NaN. Where 1,800 could be both, the one within a
   * range counts, so that range must span less than a factor of 1000.
   */
  public static double number(String cell, double least, double most) {
    // Full-width digits are digits, but a raised 2 is not.
    String digits =
        FULL_WIDTH
            .matcher(cell)
            .replaceAll(one -> Normalizer.normalize(one.group(), Normalizer.Form.NFKC));
    double[] readings =
        Arrays.stream(DecimalMark.values())
            .mapToDouble(mark -> mark.parse(digits))
            .filter(Double::isFinite)
            .toArray();
    return Arrays.stream(readings)
        .filter(one -> one >= least && one <= most)
        .findFirst()
        .orElse(readings.length == 0 ? Double.NaN : readings[0]);
  }
}
