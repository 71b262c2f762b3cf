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
 * @param devices empty unless it lists several in turn
 */
@Internal
public record FilePreview(
    List<Column> columns, List<String> times, String deviceColumn, List<String> devices)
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
   */
  public record Column(String title, List<String> titles, List<String> samples, boolean rising)
      implements Serializable {}

  /** Of the first table that has times and numbers. */
  public static FilePreview of(List<Tables.Table> tables) throws IOException {
    for (Tables.Table table : tables) {
      TextFile file = new TextFile(table.file());
      List<FilePreview> found = new ArrayList<>();
      for (char separator : TextFile.SEPARATORS) {
        ofRows(head(file, separator)).ifPresent(found::add);
      }
      Optional<FilePreview> best =
          found.stream()
              .filter(one -> !one.columns.isEmpty())
              .max(Comparator.comparing(one -> one.columns.size()));
      if (best.isPresent()) {
        return best.get();
      }
    }
    throw UnreadableFile.invalid(TEXTS.text("preview.noTable"));
  }

  private static List<TextFile.Row> head(TextFile file, char separator) throws IOException {
    List<TextFile.Row> rows = new ArrayList<>();
    try {
      file.read(
          separator,
          row ->
              rows.add(
                      new TextFile.Row(
                          row.line(), row.cells().stream().limit(MOST_COLUMNS).toList()))
                  && rows.size() < HEAD_ROWS,
          percent -> {});
    } catch (UnreadableFile unreadable) {
      return List.of();
    }
    return rows;
  }

  private static Optional<FilePreview> ofRows(List<TextFile.Row> rows) {
    for (int at = 0; at < Math.min(MOST_TITLE_ROWS, rows.size() - 1); at++) {
      // The later rows are data, wherever the titles end.
      List<TextFile.Row> later =
          rows.subList(
              Math.max(at + 1, Math.min(MOST_TITLE_ROWS, rows.size() / 2)),
              Math.min(rows.size(), 2 * MOST_TITLE_ROWS));
      TextFile.Row header = rows.get(at);
      TextFile.Row next = rows.get(at + 1);
      Optional<TimeColumns> time =
          header.cells().size() < 2 ? Optional.empty() : TimeColumns.find(header, later, Set.of());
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
            of(
                titles,
                rows.stream().skip(first).filter(row -> found.stamp(row).isPresent()).toList(),
                found));
      }
    }
    return Optional.empty();
  }

  private static FilePreview of(
      List<TextFile.Row> titles, List<TextFile.Row> data, TimeColumns time) {
    List<Integer> others =
        IntStream.range(0, titles.get(titles.size() - 1).cells().size())
            .filter(at -> !time.columns().contains(at))
            .boxed()
            .toList();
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
    Optional<Integer> device =
        others.stream().filter(at -> tellsDevicesApart(data, time, at)).findFirst();
    List<TextFile.Row> ofOne =
        data.stream()
            .filter(
                row -> device.filter(at -> !row.cell(at).equals(data.get(0).cell(at))).isEmpty())
            .toList();
    return new FilePreview(
        others.stream()
            .filter(
                at ->
                    !device.equals(Optional.of(at))
                        && !names.cell(at).isEmpty()
                        && data.stream().allMatch(row -> row.cell(at).length() < 40)
                        && holdsNumbers(data, at))
            .map(at -> column(titles, names, ofOne, at))
            .toList(),
        ofOne.stream().limit(SAMPLES).map(time::text).toList(),
        device.map(names::cell).orElse(""),
        device
            .map(at -> data.stream().map(row -> row.cell(at)).distinct().toList())
            .orElse(List.of()));
  }

  private static boolean holdsNumbers(List<TextFile.Row> data, int at) {
    List<String> cells =
        data.stream()
            .map(row -> row.cell(at))
            .filter(cell -> !DecimalMark.isMissing(cell))
            .toList();
    return 2 * cells.stream().filter(DecimalMark::isNumber).count() > cells.size();
  }

  private static boolean tellsDevicesApart(List<TextFile.Row> data, TimeColumns time, int at) {
    long times = data.stream().map(time::text).distinct().count();
    long devices = data.stream().map(row -> row.cell(at)).distinct().count();
    return 3 * times < 2L * data.size()
        && 2 * devices <= data.size()
        && data.stream().map(row -> List.of(time.text(row), row.cell(at))).distinct().count()
            >= 0.95 * data.size();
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
        moves.applyAsLong(1) > 5 * moves.applyAsLong(-1));
  }
}
