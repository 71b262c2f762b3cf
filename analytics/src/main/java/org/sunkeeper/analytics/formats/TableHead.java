package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;

/**
 * A table's first rows, parted into titles and data without knowing any sensor.
 *
 * @param titles in a file without any, one row of positions: #1, #2 and so on
 */
@Internal
public record TableHead(
    char separator,
    List<TextFile.Row> titles,
    List<TextFile.Row> data,
    TimeColumns time,
    boolean titled) {
  private static final int HEAD_ROWS = 600;
  private static final int MOST_TITLE_ROWS = 40;
  private static final int MOST_COLUMNS = 12_000;

  /** One for each separator under which the file has times, the widest first. */
  public static List<TableHead> of(TextFile file) throws IOException {
    List<TableHead> found = new ArrayList<>();
    for (char separator : TextFile.SEPARATORS) {
      List<TextFile.Row> rows = head(file, separator);
      titled(separator, rows).or(() -> untitled(separator, rows)).ifPresent(found::add);
    }
    found.sort(Comparator.comparing(head -> -head.others().size()));
    return found;
  }

  /** The last row of titles. */
  public TextFile.Row header() {
    return titles.get(titles.size() - 1);
  }

  /** The columns that are no part of the time. */
  List<Integer> others() {
    return IntStream.range(0, header().cells().size())
        .filter(at -> !time.columns().contains(at))
        .boxed()
        .toList();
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

  static TextFile.Row narrowed(TextFile.Row row) {
    return row.cells().size() <= MOST_COLUMNS
        ? row
        : new TextFile.Row(row.line(), List.copyOf(row.cells().subList(0, MOST_COLUMNS)));
  }

  private static Optional<TableHead> titled(char separator, List<TextFile.Row> rows) {
    for (int at = 0; at < Math.min(MOST_TITLE_ROWS, rows.size() - 1); at++) {
      TextFile.Row header = rows.get(at);
      TextFile.Row next = rows.get(at + 1);
      if (header.cells().size() < Math.max(2, next.cells().size() - 1)) {
        continue;
      }
      Optional<TimeColumns> found = TimeColumns.find(header, later(rows, at + 1), Set.of());
      if (found.isEmpty()) {
        continue;
      }
      TimeColumns time = found.get();
      if (isData(header, time)
          && header.cells().size() >= rows.get(rows.size() / 2).cells().size()) {
        // What follows a reading is a bad row, and no header.
        return Optional.empty();
      }
      if (time.stamp(header).isEmpty()
          && rows.stream()
              .limit(at + 1L)
              .anyMatch(
                  row -> row.cells().size() >= header.cells().size() && namesAColumn(row, time))
          && (time.stamp(next).isPresent() || time.spelling() != TimeSpelling.TEXT)) {
        List<TextFile.Row> data =
            rows.stream().skip(at + 1L).filter(row -> time.stamp(row).isPresent()).toList();
        List<TextFile.Row> titles =
            rows.subList(0, rows.indexOf(data.get(0))).stream()
                .filter(row -> row.cells().size() >= header.cells().size())
                .toList();
        return Optional.of(new TableHead(separator, titles, data, time, true));
      }
    }
    return Optional.empty();
  }

  private static Optional<TableHead> untitled(char separator, List<TextFile.Row> rows) {
    return TimeColumns.find(new TextFile.Row(0, List.of()), later(rows, 0), Set.of())
        .filter(time -> rows.stream().anyMatch(row -> isData(row, time)))
        // Under a title that is not about time, a bare number is a count.
        .filter(
            time ->
                !time.spelling().isCount()
                    || rows.stream()
                        .takeWhile(row -> !isData(row, time))
                        .noneMatch(row -> namesAColumn(row, time)))
        .map(
            time -> {
              List<TextFile.Row> data =
                  rows.stream().filter(row -> time.stamp(row).isPresent()).toList();
              int[] widths = data.stream().mapToInt(row -> row.cells().size()).sorted().toArray();
              // A few rows may be too wide, and all others may leave out their empty last cells.
              int width = widths[widths.length < 10 ? widths.length / 2 : 4 * widths.length / 5];
              TextFile.Row positions =
                  new TextFile.Row(
                      0, IntStream.rangeClosed(1, width).mapToObj(at -> "#" + at).toList());
              return new TableHead(separator, List.of(positions), data, time, false);
            });
  }

  /** The later rows are data, wherever the titles end. */
  private static List<TextFile.Row> later(List<TextFile.Row> rows, int least) {
    int skipped = rows.size() <= 4 ? 0 : Math.min(MOST_TITLE_ROWS, rows.size() / 2);
    return rows.subList(Math.max(least, skipped), Math.min(rows.size(), 2 * MOST_TITLE_ROWS));
  }

  /** A heading above the table, or a line such as "sep=;", has nothing beside its first cell. */
  private static boolean namesAColumn(TextFile.Row row, TimeColumns time) {
    return row.cells().stream().anyMatch(cell -> !cell.isEmpty() && !Measure.isNumber(cell))
        && IntStream.range(0, row.cells().size())
            .anyMatch(at -> !row.cell(at).isEmpty() && (at > 0 || time.date() > 0));
  }

  private static boolean isData(TextFile.Row row, TimeColumns time) {
    return time.stamp(row).isPresent()
        && IntStream.range(0, row.cells().size())
            .anyMatch(at -> !time.columns().contains(at) && Measure.isNumber(row.cell(at)));
  }
}
