package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;

/**
 * A file as it is understood without knowing any sensor.
 *
 * @param times of its first rows, as they are written
 * @param devices empty unless it lists several, in turn or in blocks
 * @param ranges whether its times are spans, which are read as their starts
 * @param datesAlone whether its times are dates without a time of day
 */
@Internal
public record FilePreview(
    List<Column> columns,
    List<String> times,
    String deviceColumn,
    List<String> devices,
    boolean ranges,
    boolean datesAlone)
    implements Serializable {
  private static final Bundle TEXTS = Bundle.beside(FilePreview.class);
  private static final int HEAD_ROWS = 600;
  private static final int MOST_TITLE_ROWS = 40;
  private static final int MOST_COLUMNS = 300;
  private static final int SAMPLES = 3;

  /**
   * A column of numbers.
   *
   * @param title what a sensor has to name it by
   * @param titles all that stands above it
   * @param rising whether its values only grow, as a counter's do
   * @param position counted from 1, so that "#2" names the second column
   */
  public record Column(
      String title, List<String> titles, List<String> samples, boolean rising, int position)
      implements Serializable {}

  /** Of the first table that has times and numbers. */
  public static FilePreview of(List<Tables.Table> tables) throws IOException {
    for (Tables.Table table : tables) {
      TextFile file = new TextFile(table.file());
      List<Head> found = new ArrayList<>();
      for (char separator : TextFile.SEPARATORS) {
        Head.of(separator, head(file, separator)).ifPresent(found::add);
      }
      found.sort(Comparator.comparing(head -> -head.others().size()));
      for (Head head : found) {
        FilePreview preview = of(file, head);
        if (!preview.columns.isEmpty()) {
          return preview;
        }
      }
    }
    throw UnreadableFile.invalid(TEXTS.text("preview.noTable"));
  }

  private static List<TextFile.Row> head(TextFile file, char separator) throws IOException {
    List<TextFile.Row> rows = new ArrayList<>();
    try {
      file.read(
          separator, row -> rows.add(narrowed(row)) && rows.size() < HEAD_ROWS, percent -> {});
    } catch (UnreadableFile unreadable) {
      return List.of();
    }
    return rows;
  }

  private static TextFile.Row narrowed(TextFile.Row row) {
    return row.cells().size() <= MOST_COLUMNS
        ? row
        : new TextFile.Row(row.line(), List.copyOf(row.cells().subList(0, MOST_COLUMNS)));
  }

  /** A table's first rows under one separator, parted into titles and data. */
  private record Head(
      char separator, List<TextFile.Row> titles, List<TextFile.Row> data, TimeColumns time) {

    List<Integer> others() {
      return IntStream.range(0, titles.get(titles.size() - 1).cells().size())
          .filter(at -> !time.columns().contains(at))
          .boxed()
          .toList();
    }

    static Optional<Head> of(char separator, List<TextFile.Row> rows) {
      for (int at = 0; at < Math.min(MOST_TITLE_ROWS, rows.size() - 1); at++) {
        // The later rows are data, wherever the titles end.
        List<TextFile.Row> later =
            rows.subList(
                Math.max(at + 1, Math.min(MOST_TITLE_ROWS, rows.size() / 2)),
                Math.min(rows.size(), 2 * MOST_TITLE_ROWS));
        TextFile.Row header = rows.get(at);
        TextFile.Row next = rows.get(at + 1);
        Optional<TimeColumns> time =
            header.cells().size() < 2
                ? Optional.empty()
                : TimeColumns.find(header, later, Set.of());
        if (time.isPresent()
            && time.get().stamp(header).isEmpty()
            && (time.get().stamp(next).isPresent() || time.get().spelling() != TimeSpelling.TEXT)
            && header.cells().size() >= next.cells().size() - 1) {
          TimeColumns found = time.get();
          int first =
              IntStream.range(at + 1, rows.size())
                  .filter(i -> found.stamp(rows.get(i)).isPresent())
                  .findFirst()
                  .orElseThrow();
          List<TextFile.Row> titles =
              rows.subList(0, first).stream()
                  .filter(row -> row.cells().size() >= header.cells().size())
                  .toList();
          return Optional.of(
              new Head(
                  separator,
                  titles,
                  rows.stream().skip(first).filter(row -> found.stamp(row).isPresent()).toList(),
                  found));
        }
      }
      return Optional.empty();
    }
  }

  private static FilePreview of(TextFile file, Head head) throws IOException {
    List<TextFile.Row> titles = head.titles;
    TimeColumns time = head.time;
    List<Integer> others = head.others();
    // Names differ from column to column, and units or serial numbers do not.
    TextFile.Row names =
        Collections.max(
            titles,
            Comparator.comparing(
                    (TextFile.Row row) ->
                        others.stream()
                            .map(row::cell)
                            .filter(cell -> cell.matches("(?s).*\\p{L}.*"))
                            .distinct()
                            .count())
                .thenComparing(
                    row -> others.stream().anyMatch(at -> row.cell(at).matches("(?s)\\D{4,}"))));
    Optional<Devices> devices =
        Devices.find(
            names,
            others,
            head.data,
            time,
            reader -> file.read(head.separator, row -> reader.test(narrowed(row)), percent -> {}));
    List<List<TextFile.Row>> byDevice =
        devices.map(found -> List.copyOf(found.rows().values())).orElse(List.of(head.data));
    return new FilePreview(
        others.stream()
            .filter(
                at ->
                    devices.filter(found -> found.column() == at).isEmpty()
                        && !names.cell(at).isEmpty())
            .flatMap(
                at ->
                    byDevice.stream()
                        .filter(rows -> holdsNumbers(rows, at))
                        .limit(1)
                        .map(rows -> column(titles, names, rows, at)))
            .toList(),
        byDevice.get(0).stream().limit(SAMPLES).map(time::text).toList(),
        devices.map(found -> names.cell(found.column())).orElse(""),
        devices.map(found -> List.copyOf(found.rows().keySet())).orElse(List.of()),
        time.ranges(),
        head.data.stream().allMatch(time::isDateAlone));
  }

  private static boolean holdsNumbers(List<TextFile.Row> data, int at) {
    List<String> cells =
        data.stream()
            .map(row -> row.cell(at))
            .filter(cell -> !DecimalMark.isMissing(cell))
            .toList();
    return cells.stream().allMatch(cell -> cell.length() < 40)
        && 2 * cells.stream().filter(DecimalMark::isNumber).count() > cells.size();
  }

  private static Column column(
      List<TextFile.Row> titles, TextFile.Row names, List<TextFile.Row> data, int at) {
    String name = names.cell(at);
    long number = names.cells().stream().limit(at + 1L).filter(name::equalsIgnoreCase).count();
    List<String> cells =
        data.stream().map(row -> row.cell(at)).filter(DecimalMark::isNumber).toList();
    double[] values = cells.stream().mapToDouble(cell -> Sheet.number(cell, 0, 0)).toArray();
    ToLongFunction<Integer> moves =
        sign ->
            IntStream.range(1, values.length)
                .filter(i -> sign * (values[i] - values[i - 1]) > 0)
                .count();
    return new Column(
        names.cells().stream().filter(name::equalsIgnoreCase).count() > 1
            ? name + " #" + number
            : name,
        titles.stream()
            .skip(titles.indexOf(names))
            .map(row -> row.cell(at))
            .filter(cell -> !cell.isEmpty())
            .toList(),
        IntStream.range(0, Math.min(SAMPLES, cells.size()))
            .mapToObj(i -> cells.get((2 * i + 1) * cells.size() / (2 * SAMPLES)))
            .toList(),
        moves.applyAsLong(1) > 5 * moves.applyAsLong(-1),
        at + 1);
  }
}
