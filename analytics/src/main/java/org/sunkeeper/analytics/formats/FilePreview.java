package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private static final int LATE_ROWS = 100;
  private static final int SAMPLES = 3;

  /**
   * A column of numbers.
   *
   * @param title what a sensor has to name it by: its position, such as "#2", if it has no title
   * @param titles all that stands above it, and the unit that its cells write behind their numbers
   * @param rising whether its values only grow, as a counter's do
   * @param position counted from 1, so that "#2" names the second column
   */
  public record Column(
      String title, List<String> titles, List<String> samples, boolean rising, int position)
      implements Serializable {}

  /** Of the first table that has times and numbers. */
  public static FilePreview of(List<Tables.Table> tables) throws IOException {
    for (Tables.Table table : tables) {
      TextFile file = new TextFile(table);
      for (TableHead head : TableHead.of(file)) {
        FilePreview preview = of(file, head);
        if (!preview.columns.isEmpty()) {
          return preview;
        }
      }
    }
    throw UnreadableFile.invalid(TEXTS.text("preview.noTable"));
  }

  private static FilePreview of(TextFile file, TableHead head) throws IOException {
    List<TextFile.Row> titles = head.titles();
    TimeColumns time = head.time();
    List<Integer> others = head.others();
    // Names differ from column to column, and units or serial numbers do not.
    TextFile.Row names =
        Collections.max(
            // Titles that were made for the table have the names first.
            file.table().addedLines() > 0 ? titles.subList(0, 1) : titles,
            Comparator.comparing(
                    (TextFile.Row row) ->
                        others.stream()
                            .map(row::cell)
                            .filter(cell -> cell.matches("(?s).*\\p{L}.*"))
                            .distinct()
                            .count())
                .thenComparing(
                    row -> others.stream().anyMatch(at -> row.cell(at).matches("(?s)\\D{4,}"))));
    Devices.Rows all =
        reader ->
            file.read(head.separator(), row -> reader.test(TableHead.narrowed(row)), percent -> {});
    Optional<Devices> devices = Devices.find(names, others, head.data(), time, all);
    List<List<TextFile.Row>> byDevice =
        new ArrayList<>(
            devices.map(found -> List.copyOf(found.rows().values())).orElse(List.of(head.data())));
    if (devices.isEmpty()) {
      byDevice.addAll(lateRows(head, all));
    }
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
        time.end() != TimeColumns.End.NOWHERE,
        head.data().stream().flatMap(row -> time.stamp(row).stream()).allMatch(Stamp::dateAlone));
  }

  /** For each column that is empty in the head, as in a long night, its first rows with values. */
  private static Collection<List<TextFile.Row>> lateRows(TableHead head, Devices.Rows all)
      throws IOException {
    Map<Integer, List<TextFile.Row>> late = new TreeMap<>();
    head.others().stream()
        .filter(at -> !head.header().cell(at).isEmpty() || head.titles().size() > 1)
        .filter(at -> head.data().stream().allMatch(row -> DecimalMark.isMissing(row.cell(at))))
        .forEach(at -> late.put(at, new ArrayList<>()));
    Map<Integer, List<TextFile.Row>> open = new TreeMap<>(late);
    all.read(
        row -> {
          open.forEach(
              (at, rows) -> {
                if (!DecimalMark.isMissing(row.cell(at)) && head.time().stamp(row).isPresent()) {
                  rows.add(row);
                }
              });
          open.values().removeIf(rows -> rows.size() == LATE_ROWS);
          return !open.isEmpty() && row.line() < Devices.MOST_ROWS;
        });
    return late.values();
  }

  private static boolean holdsNumbers(List<TextFile.Row> data, int at) {
    List<String> cells =
        data.stream()
            .map(row -> row.cell(at))
            .filter(cell -> !DecimalMark.isMissing(cell))
            .toList();
    return cells.stream().allMatch(cell -> cell.length() < 40)
        && 2 * cells.stream().filter(Measure::isNumber).count() > cells.size();
  }

  private static Column column(
      List<TextFile.Row> titles, TextFile.Row names, List<TextFile.Row> data, int at) {
    String name = names.cell(at);
    long number = names.cells().stream().limit(at + 1L).filter(name::equalsIgnoreCase).count();
    List<String> cells = data.stream().map(row -> row.cell(at)).filter(Measure::isNumber).toList();
    double[] values =
        cells.stream().mapToDouble(cell -> Sheet.number(Measure.of(cell).number(), 0, 0)).toArray();
    ToLongFunction<Integer> moves =
        sign ->
            IntStream.range(1, values.length)
                .filter(i -> sign * (values[i] - values[i - 1]) > 0)
                .count();
    return new Column(
        names.cells().stream().filter(name::equalsIgnoreCase).count() > 1
            ? name + " #" + number
            : name,
        Stream.concat(
                titles.stream().skip(titles.indexOf(names)).map(row -> row.cell(at)),
                cells.stream()
                    .map(cell -> Measure.of(cell).unit())
                    .filter(unit -> !unit.isEmpty())
                    .limit(1))
            .filter(cell -> !cell.isEmpty())
            .toList(),
        IntStream.range(0, Math.min(SAMPLES, cells.size()))
            .mapToObj(i -> cells.get((2 * i + 1) * cells.size() / (2 * SAMPLES)))
            .toList(),
        moves.applyAsLong(1) > 5 * moves.applyAsLong(-1),
        at + 1);
  }
}
