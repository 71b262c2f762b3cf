package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.text.Normalizer;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.Measure;
import org.sunkeeper.analytics.formats.Stamp;
import org.sunkeeper.analytics.formats.TableHead;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.formats.TimeColumns;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/**
 * How a file is laid out, found from its first rows.
 *
 * @param file in the encoding in which it names sensors
 * @param header the row that names the most sensors
 * @param columns the column of each sensor that the file has, by the sensor's key
 * @param deviceColumns for those sensors that have rows of their own, the column that says so
 * @param width the number of cells that a whole row has, or 0 if rows leave out empty last cells
 * @param titledOrder the order that the time column's title states, as in "MM/DD/YYYY"
 * @param titledOffset the offset that the time column's title states, as in "Time (UTC)"
 */
record Layout(
    TextFile file,
    char separator,
    TextFile.Row header,
    Map<String, Integer> columns,
    Map<String, Integer> deviceColumns,
    TimeColumns time,
    int width,
    @Nullable DateOrder titledOrder,
    @Nullable ZoneOffset titledOffset) {
  private static final Bundle TEXTS = Bundle.beside(Layout.class);

  private static final int HEAD_ROWS = 300;
  private static final int HEAD_CELLS = 200_000;
  private static final Pattern OFFSET_IN_TITLE =
      Pattern.compile(
          "(?i)(?<![a-z])(?:utc|gmt)(?: ?[-+](?:0?\\d|1[0-4])(?::?[0-5]\\d)?(?!\\d))?(?![a-z])");

  private static final Pattern NUMBERED = Pattern.compile("(.+?) ?#([1-9]\\d{0,3})");
  private static final Pattern POSITION = Pattern.compile("\\s*# ?([1-9]\\d{0,4})\\s*");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iu)((grand"
              + " |sub)?totals?|totale|totaal|sum|summe|suma|somme|soma|gesamt\\p{L}*|average|avg|mean|mittel(wert)?|durchschnitt|min(imum)?|max(imum)?|合計|合计|总计|總計|平均|最大|最小|합계|평균)(?![\\p{L}\\d]).{0,30}");
  private static final Map<String, Integer> STANDARD_TIMES =
      Map.of("EST", -5, "MST", -7, "PST", -8, "HST", -10);
  private static final Map<DateOrder, Pattern> ORDERS_IN_TITLE =
      Map.of(
          DateOrder.DMY, Pattern.compile("(?i)\\b(dd|tt|jj|gg)[-/.]mm[-/.](yy|jj|aa)"),
          DateOrder.MDY, Pattern.compile("(?i)\\bmm[-/.]dd[-/.]yy"),
          DateOrder.YMD, Pattern.compile("(?i)\\byy(yy)?[-/.]mm[-/.]dd"));

  /** A title as it is, and what it may stand for: "Power #2", or "Inverter 1 / Power". */
  private static Set<String> wanted(Map<String, FileColumn> columns) {
    return columns.values().stream()
        .map(FileColumn::title)
        .flatMap(
            title ->
                Stream.concat(
                    Stream.of(title, NUMBERED.matcher(title).replaceFirst("$1")),
                    Arrays.stream(title.split(" / ")).reduce((upper, lower) -> lower).stream()))
        .map(Layout::normal)
        .collect(Collectors.toSet());
  }

  /** Whether a table names a sensor's column, and has rows with a number under that. */
  static boolean isOfInterest(TextFile file, Map<String, FileColumn> columns) throws IOException {
    for (char separator : TextFile.SEPARATORS) {
      if (hasNumbersUnderATitle(file, separator, wanted(columns))) {
        return true;
      }
    }
    return hasPositions(columns) && !TableHead.of(file).isEmpty();
  }

  private static boolean hasNumbersUnderATitle(TextFile file, char separator, Set<String> wanted)
      throws IOException {
    try {
      Head head = Head.read(file, separator, wanted);
      return head.matches > 0
          && head.rows.stream()
              .skip(head.headerIndex + 1)
              .flatMap(row -> row.cells().stream())
              .anyMatch(Measure::isNumber);
    } catch (UnreadableFile unreadable) {
      // A picture or a PDF has rows without end.
      return false;
    }
  }

  /** Finds the layout, given the column of each sensor by its key. */
  static Layout of(TextFile file, Map<String, FileColumn> names) throws IOException {
    Set<String> wanted = wanted(names);
    Head best = null;
    UnreadableFile unreadable = null;
    // A title that a sensor knows says more about the encoding than a few bytes do.
    boolean ascii = wanted.stream().flatMapToInt(String::chars).allMatch(sign -> sign < 128);
    for (TextFile decoded : ascii ? List.of(file) : file.inEachEncoding()) {
      for (char separator : TextFile.SEPARATORS) {
        try {
          Head head = Head.read(decoded, separator, wanted);
          best =
              best == null
                      || (head.file.equals(best.file)
                          ? head.isBetterThan(best)
                          : head.matches > best.matches)
                  ? head
                  : best;
        } catch (UnreadableFile refusal) {
          unreadable = refusal;
        }
      }
    }
    List<TableHead> tables = best != null && best.matches > 0 ? List.of() : TableHead.of(file);
    if (!tables.isEmpty() && hasPositions(names)) {
      return byPosition(file, tables.get(0), names);
    }
    if (!tables.isEmpty() && !tables.get(0).titled()) {
      throw UnreadableFile.invalid(TEXTS.text("layout.noTitles"));
    }
    if (unreadable != null && (best == null || best.matches == 0)) {
      throw unreadable;
    }
    if (best == null || best.rows.isEmpty()) {
      throw UnreadableFile.invalid(TEXTS.text("layout.empty"));
    }
    if (best.matches == 0 && names.values().stream().allMatch(name -> isPosition(name.title()))) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "layout.noTimedRows",
              Quote.of(String.join(String.valueOf(best.separator), best.rows.get(0).cells()))));
    }
    if (best.matches == 0) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "layout.noSensor",
              names.values().stream()
                  .limit(12)
                  .map(FileColumn::title)
                  .map(Quote::of)
                  .collect(Collectors.joining(", ")),
              Quote.of(String.join(String.valueOf(best.separator), best.rows.get(0).cells()))));
    }
    return of(best, names);
  }

  private static boolean hasPositions(Map<String, FileColumn> names) {
    return names.values().stream().anyMatch(name -> isPosition(name.title()));
  }

  static boolean isPosition(String name) {
    return POSITION.matcher(name).matches();
  }

  private static Layout byPosition(TextFile file, TableHead table, Map<String, FileColumn> names)
      throws IOException {
    // The table's head is cut to the columns that the wizard shows.
    List<TextFile.Row> rows = new ArrayList<>(table.titled() ? List.of() : table.titles());
    rows.addAll(Head.read(file, table.separator(), Set.of()).rows);
    int first =
        table.titles().stream()
            .filter(row -> !row.cell(table.time().date()).isEmpty())
            .findFirst()
            .orElse(table.header())
            .line();
    int header = (int) rows.stream().takeWhile(row -> row.line() < first).count();
    List<TextFile.Row> data =
        rows.stream().skip(header + 1L).filter(row -> table.time().stamp(row).isPresent()).toList();
    if (data.isEmpty()) {
      throw UnreadableFile.invalid(TEXTS.text("layout.noRows"));
    }
    Layout layout =
        of(new Head(file, table.separator(), rows, header, 0), table.time(), data, names);
    if (layout.columns.isEmpty()) {
      throw UnreadableFile.invalid(
          TEXTS.text("layout.noPosition", layout.header.cells().size(), table.time().date() + 1));
    }
    return layout;
  }

  private static Layout of(Head head, Map<String, FileColumn> names) {
    TextFile.Row header = head.rows.get(head.headerIndex);
    List<TextFile.Row> below = head.rows.subList(head.headerIndex + 1, head.rows.size());
    if (below.isEmpty()) {
      throw UnreadableFile.invalid(TEXTS.text("layout.noRows"));
    }
    Set<Integer> named = new HashSet<>();
    Titles known = new Titles();
    names.values().forEach(name -> named.addAll(known.columnsNamed(header, name.title())));
    TimeColumns time =
        TimeColumns.find(header, below, named)
            .orElseThrow(
                () ->
                    UnreadableFile.invalid(
                        TEXTS.text(
                            "layout.noTime",
                            below.get(0).line(),
                            Quote.of(String.join(" | ", below.get(0).cells())))));
    return of(
        head, time, below.stream().filter(row -> time.stamp(row).isPresent()).toList(), names);
  }

  private static Layout of(
      Head head, TimeColumns time, List<TextFile.Row> data, Map<String, FileColumn> names) {
    TextFile.Row header = head.rows.get(head.headerIndex);
    List<TextFile.Row> titles = head.rows.subList(0, head.rows.indexOf(data.get(0)));

    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<String, Integer> deviceColumns = new HashMap<>();
    Titles known = new Titles();
    names.forEach(
        (key, name) ->
            column(name.title(), header, titles, time, known)
                .ifPresent(
                    at -> {
                      Optional<Integer> device =
                          name.isOfDevice()
                              ? column(name.deviceColumn(), header, titles, time, known)
                              : Optional.empty();
                      device.ifPresent(found -> deviceColumns.put(key, found));
                      // Without its device's column, this may be another device's file.
                      if (device.isPresent() || !name.isOfDevice()) {
                        columns.put(key, at);
                      }
                    }));
    int usualWidth =
        data.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[data.size() / 2];
    boolean ragged =
        data.stream().filter(row -> row.cells().size() < usualWidth).count() > 1 + data.size() / 10;
    if (time.date() >= header.cells().size()
        || data.stream().allMatch(row -> row.overflows(header))) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "layout.wideRows",
              data.get(0).line(),
              data.get(0).cells().size(),
              header.cells().size()));
    }
    int width = ragged ? 0 : Math.min(usualWidth, header.cells().size());
    return new Layout(
        head.file,
        head.separator,
        header,
        columns,
        deviceColumns,
        time.in(head.file),
        width,
        orderIn(titles, time),
        offsetIn(titles, header, time));
  }

  /** Whether a row without a time is a total, a mean or the like. */
  boolean isSummary(TextFile.Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .anyMatch(cell -> SUMMARY.matcher(cell).matches());
  }

  /** Whether a row further down names sensors in other columns than the header does. */
  boolean isAnotherHeader(TextFile.Row row) {
    Titles known = new Titles();
    return row.cells().size() > 1
        && columns.values().stream()
            .anyMatch(
                column ->
                    known.columnsNamed(row, header.cell(column)).stream()
                        .anyMatch(
                            at ->
                                at != time.date()
                                    && !normal(header.cell(at)).equals(normal(row.cell(at)))));
  }

  /** Looks in the main header first, then in the other rows of titles that are as wide. */
  private static Optional<Integer> column(
      String name, TextFile.Row header, List<TextFile.Row> titles, TimeColumns time, Titles known) {
    List<TextFile.Row> rows =
        Stream.concat(Stream.of(header), titles.stream())
            .filter(row -> row.cells().size() >= header.cells().size())
            .toList();
    Function<String, List<Integer>> named =
        title ->
            rows.stream()
                .map(
                    row ->
                        known.columnsNamed(row, title).stream()
                            .filter(at -> !time.columns().contains(at))
                            .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
    List<Integer> found = named.apply(name);
    Matcher position = POSITION.matcher(name);
    if (found.isEmpty() && position.matches()) {
      return Optional.of(Integer.parseInt(position.group(1)) - 1)
          .filter(at -> at < header.cells().size() && !time.columns().contains(at));
    }
    Matcher numbered = NUMBERED.matcher(name);
    if (found.isEmpty() && numbered.matches()) {
      return named.apply(numbered.group(1)).stream()
          .skip(Integer.parseInt(numbered.group(2)) - 1)
          .findFirst();
    }
    if (found.isEmpty() && name.contains(" / ")) {
      List<String> parts = List.of(name.split(" / "));
      found =
          named.apply(parts.get(parts.size() - 1)).stream()
              .filter(
                  at ->
                      parts.stream()
                          .allMatch(
                              part ->
                                  titles.stream()
                                      .anyMatch(row -> spanning(row, at).equals(normal(part)))))
              .toList();
    }
    if (found.size() > 1) {
      throw UnreadableFile.invalid(
          TEXTS.text(
              "layout.repeatedColumn",
              Math.max(1, header.line()),
              found.size(),
              Quote.of(name),
              Quote.of(name + " #2")));
    }
    return found.stream().findFirst();
  }

  /** A title over several columns is written in the first of them only. */
  private static String spanning(TextFile.Row row, int column) {
    return IntStream.iterate(column, at -> at >= 0, at -> at - 1)
        .mapToObj(row::cell)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .map(Layout::normal)
        .orElse("");
  }

  private static @Nullable DateOrder orderIn(List<TextFile.Row> titles, TimeColumns time) {
    return Arrays.stream(DateOrder.values())
        .filter(
            order ->
                titles.stream()
                    .anyMatch(
                        row ->
                            Objects.requireNonNull(ORDERS_IN_TITLE.get(order))
                                .matcher(row.cell(time.date()))
                                .find()))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable ZoneOffset offsetIn(
      List<TextFile.Row> titles, TextFile.Row header, TimeColumns time) {
    for (TextFile.Row row : titles.subList(titles.indexOf(header), titles.size())) {
      Matcher title = OFFSET_IN_TITLE.matcher(time.text(row));
      if (title.find()) {
        return Stamp.offset(title.group().replace(" ", ""));
      }
    }
    Integer hours = STANDARD_TIMES.get(header.cell(time.columns().get(time.columns().size() - 1)));
    if (hours != null) {
      return ZoneOffset.ofHours(hours);
    }
    return null;
  }

  /** Finds titles in rows. A plant's file has thousands, so each row is gone through once. */
  private static final class Titles {
    private final IdentityHashMap<TextFile.Row, Map<String, List<Integer>>> byRow =
        new IdentityHashMap<>();

    List<Integer> columnsNamed(TextFile.Row row, String name) {
      String wanted = normal(name);
      return wanted.isEmpty()
          ? List.of()
          : byRow
              .computeIfAbsent(
                  row,
                  one ->
                      IntStream.range(0, one.cells().size())
                          .boxed()
                          .collect(Collectors.groupingBy(at -> normal(one.cell(at)))))
              .getOrDefault(wanted, List.of());
    }
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replaceAll("[\\s_]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** The first rows under one separator, and the one among them that names the most sensors. */
  private record Head(
      TextFile file, char separator, List<TextFile.Row> rows, int headerIndex, long matches) {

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
      Head best = new Head(file, separator, rows, 0, 0);
      for (int index = 0; index < rows.size(); index++) {
        List<String> row = rows.get(index).cells();
        long matches = row.stream().map(Layout::normal).distinct().filter(wanted::contains).count();
        Head candidate = new Head(file, separator, rows, index, row.size() > 1 ? matches : 0);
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
