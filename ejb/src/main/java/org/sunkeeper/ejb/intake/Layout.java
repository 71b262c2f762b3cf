package org.sunkeeper.ejb.intake;

import java.io.IOException;
import java.text.Normalizer;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Refusal;

/**
 * How a file is laid out, found from its first rows.
 *
 * @param header the row that names the most sensors
 * @param columns the column of each sensor that the file has, by the sensor's key
 * @param width the number of cells that a whole row has, or 0 if rows leave out empty last cells
 * @param titledOffset the offset that the time column's title states, as in "Time (UTC)"
 */
record Layout(
    char separator,
    TextFile.Row header,
    Map<String, Integer> columns,
    TimeColumns time,
    int width,
    @Nullable ZoneOffset titledOffset) {

  private static final int HEAD_ROWS = 300;
  private static final int HEAD_CELLS = 200_000;
  private static final Pattern OFFSET_IN_TITLE =
      Pattern.compile(
          "(?i)(?<![a-z])(?:utc|gmt)(?: ?[-+](?:0?\\d|1[0-4])(?::?[0-5]\\d)?(?!\\d))?(?![a-z])");

  /** Finds the layout, given the column name of each sensor by its key. */
  static Layout of(TextFile file, Map<String, String> names) throws IOException {
    Set<String> wanted = names.values().stream().map(Layout::normal).collect(Collectors.toSet());
    Head best = null;
    Refusal unreadable = null;
    for (char separator : ",;\t|".toCharArray()) {
      try {
        Head head = Head.read(file, separator, wanted);
        best = best == null || head.isBetterThan(best) ? head : best;
      } catch (Refusal refusal) {
        unreadable = refusal;
      }
    }
    if (unreadable != null && (best == null || best.matches == 0)) {
      throw unreadable;
    }
    if (best == null || best.rows.isEmpty()) {
      throw Refusal.invalid("The file is empty.");
    }
    if (best.matches == 0) {
      throw Refusal.invalid(
          "No column is named as one of this site's sensors expects: %s. The file begins %s. Check the sensors' column names, and that commas, semicolons or tabs separate the cells."
              .formatted(
                  names.values().stream()
                      .limit(12)
                      .map(Refusal::quote)
                      .collect(Collectors.joining(", ")),
                  Refusal.quote(
                      String.join(String.valueOf(best.separator), best.rows.get(0).cells()))));
    }
    return of(best, names);
  }

  private static Layout of(Head head, Map<String, String> names) {
    TextFile.Row header = head.rows.get(head.headerIndex);
    List<TextFile.Row> below = head.rows.subList(head.headerIndex + 1, head.rows.size());
    if (below.isEmpty()) {
      throw Refusal.invalid("The file has a header, but no rows of readings under it.");
    }
    Set<Integer> named = new HashSet<>();
    names.values().forEach(name -> named.addAll(columnsNamed(header, name)));
    TimeColumns time =
        TimeColumns.find(below, named)
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "Line %d: no column holds a date and time such as 2024-03-01 12:00. The row is %s."
                            .formatted(
                                below.get(0).line(),
                                Refusal.quote(String.join(" | ", below.get(0).cells())))));
    List<TextFile.Row> data = below.stream().filter(row -> time.stamp(row).isPresent()).toList();
    List<TextFile.Row> titles = head.rows.subList(0, head.rows.indexOf(data.get(0)));

    Map<String, Integer> columns = new LinkedHashMap<>();
    names.forEach(
        (key, name) -> column(name, header, titles, time).ifPresent(at -> columns.put(key, at)));
    int usualWidth =
        data.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[data.size() / 2];
    boolean ragged =
        data.stream().filter(row -> row.cells().size() < usualWidth).count() > 1 + data.size() / 10;
    if (time.date() >= header.cells().size()
        || data.stream().allMatch(row -> overflows(row, header))) {
      throw Refusal.invalid(
          "Line %d has %d cells under a header of %d, so the columns cannot be matched. Give every column a name, and put numbers that hold the separator in quotes."
              .formatted(data.get(0).line(), data.get(0).cells().size(), header.cells().size()));
    }
    int width = ragged ? 0 : Math.min(usualWidth, header.cells().size());
    return new Layout(head.separator, header, columns, time, width, offsetIn(titles, header, time));
  }

  /** Whether a row has values to the right of the header, so that its cells may have shifted. */
  static boolean overflows(TextFile.Row row, TextFile.Row header) {
    return IntStream.range(header.cells().size(), row.cells().size())
        .anyMatch(at -> !row.cell(at).isEmpty());
  }

  /** Whether a row further down names sensors in other columns than the header does. */
  boolean isAnotherHeader(TextFile.Row row) {
    return row.cells().size() > 1
        && columns.values().stream()
            .anyMatch(
                column ->
                    columnsNamed(row, header.cell(column)).stream()
                        .anyMatch(
                            at ->
                                at != time.date()
                                    && !normal(header.cell(at)).equals(normal(row.cell(at)))));
  }

  /** Looks in the main header first, then in the other rows of titles that are as wide. */
  private static Optional<Integer> column(
      String name, TextFile.Row header, List<TextFile.Row> titles, TimeColumns time) {
    for (TextFile.Row row : Stream.concat(Stream.of(header), titles.stream()).toList()) {
      List<Integer> found = new ArrayList<>(columnsNamed(row, name));
      found.removeIf(at -> at == time.date() || at == time.clock());
      if (found.isEmpty() || row.cells().size() < header.cells().size()) {
        continue;
      }
      if (found.size() > 1) {
        throw Refusal.invalid(
            "Line %d: %d columns are named %s, so it is not clear which one the sensor means. Rename all but one."
                .formatted(row.line(), found.size(), Refusal.quote(name)));
      }
      return Optional.of(found.get(0));
    }
    return Optional.empty();
  }

  private static @Nullable ZoneOffset offsetIn(
      List<TextFile.Row> titles, TextFile.Row header, TimeColumns time) {
    for (TextFile.Row row : titles.subList(titles.indexOf(header), titles.size())) {
      Matcher title = OFFSET_IN_TITLE.matcher(time.text(row));
      if (title.find()) {
        return Stamp.offset(title.group().replace(" ", ""));
      }
    }
    return null;
  }

  private static List<Integer> columnsNamed(TextFile.Row row, String name) {
    String wanted = normal(name);
    return IntStream.range(0, row.cells().size())
        .filter(at -> !wanted.isEmpty() && normal(row.cell(at)).equals(wanted))
        .boxed()
        .toList();
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replaceAll("[\\s_]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** The first rows under one separator, and the one among them that names the most sensors. */
  private record Head(char separator, List<TextFile.Row> rows, int headerIndex, long matches) {

    static Head read(TextFile file, char separator, Set<String> wanted) throws IOException {
      List<TextFile.Row> rows = new ArrayList<>();
      AtomicInteger cells = new AtomicInteger();
      file.read(
          separator,
          row ->
              rows.add(row)
                  && rows.size() < HEAD_ROWS
                  && cells.addAndGet(row.cells().size()) < HEAD_CELLS,
          percent -> {});
      Head best = new Head(separator, rows, 0, 0);
      for (int index = 0; index < rows.size(); index++) {
        List<String> row = rows.get(index).cells();
        long matches = row.stream().map(Layout::normal).distinct().filter(wanted::contains).count();
        Head candidate = new Head(separator, rows, index, row.size() > 1 ? matches : 0);
        best = candidate.isBetterThan(best) ? candidate : best;
      }
      return best;
    }

    /** Of two rows that name as many sensors, the fuller is the header and the other a title. */
    boolean isBetterThan(Head other) {
      return matches > other.matches
          || (matches > 0 && matches == other.matches && filled() > other.filled());
    }

    private long filled() {
      return rows.get(headerIndex).cells().stream().filter(cell -> !cell.isEmpty()).count();
    }
  }
}
