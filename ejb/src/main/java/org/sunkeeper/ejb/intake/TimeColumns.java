package org.sunkeeper.ejb.intake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a row's timestamp is.
 *
 * @param clock the column of the time of day if it stands apart from the date, else -1
 */
record TimeColumns(int date, int clock) {

  /** The column, or pair of columns, that tells the most rows apart. The leftmost wins a tie. */
  static Optional<TimeColumns> find(List<TextFile.Row> rows, Set<Integer> taken) {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Integer> dates = columnsWhere(rows, width, taken, cell -> Stamp.parse(cell).isPresent());
    List<Integer> clocks = columnsWhere(rows, width, taken, Stamp::isTimeAlone);
    TimeColumns best = null;
    long mostDistinct = 0;
    for (int date : dates) {
      for (int clock : Stream.concat(clocks.stream(), Stream.of(-1)).toList()) {
        TimeColumns candidate = new TimeColumns(date, clock);
        long distinct =
            rows.stream().flatMap(row -> candidate.stamp(row).stream()).distinct().count();
        if (distinct > mostDistinct) {
          best = candidate;
          mostDistinct = distinct;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<Integer> columnsWhere(
      List<TextFile.Row> rows, int width, Set<Integer> taken, Predicate<String> test) {
    return IntStream.range(0, width)
        .filter(
            column ->
                !taken.contains(column)
                    && rows.stream().anyMatch(row -> test.test(row.cell(column))))
        .limit(8)
        .boxed()
        .toList();
  }

  String text(TextFile.Row row) {
    // A spreadsheet gives a column of dates a time of midnight.
    return clock < 0
        ? row.cell(date)
        : row.cell(date).replaceFirst("[ T]0?0:00(:00)?$", "") + " " + row.cell(clock);
  }

  Optional<Stamp> stamp(TextFile.Row row) {
    return Stamp.parse(text(row));
  }
}
