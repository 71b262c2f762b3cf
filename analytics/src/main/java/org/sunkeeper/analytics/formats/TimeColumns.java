package org.sunkeeper.analytics.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/** Where a row's timestamp is, and how it is spelled there. */
@Internal
public record TimeColumns(TimeSpelling spelling, List<Integer> columns, End end) {
  private static final int MOST_CANDIDATES = 8;
  private static final Pattern ABOUT_TIME =
      Pattern.compile(
          "(?iu).*(time|date|stamp|epoch|unix|zeit|datum|fecha|orario|heure|tijd|时间|時間|日期|日時|日付|時刻|年月日|일시|일자|날짜|시간).*|.*(_at|_ts)|period|t|ts|dt|data|dia|hora|ora|day|hhmm|utc|[a-z]{1,2}[sd]t");
  private static final List<Pattern> PART_TITLES =
      Stream.of(
              "year|yr|yyyy|jahr|año|anno|ano|année|jaar|年|년",
              "month|mo|mon|monat|mes|mese|mês|mois|maand|月|월",
              "day|dy|dd|tag|día|dia|giorno|jour|dag|日|일",
              "hours?|hr|hh|stunde|hora|ora|heure|uur|時|时|시",
              "minutes?|min|mn|minuto|minuut|分|분",
              "seconds?|sec|ss|sekunde|segundo|secondo|seconde|秒|초")
          .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
          .toList();
  private static final Pattern DAY_OF_YEAR =
      Pattern.compile("(?i)doy|jday|day.?of.?(the.)?year|julian.?day");
  private static final Pattern START_TITLE =
      Pattern.compile(
          "(?iu).*(start|begin|from|von|anfang|desde|ini[cz]io|début|開始|开始|시작).*|van|de|da|dal(le)?|ab");
  private static final Pattern END_TITLE =
      Pattern.compile(
          "(?iu)(.*[^\\p{L}])?(to|until|bis|tot|hasta|fin|fine|fim|stop|end(e|e?zeit|time|date|datum|ing)?|eind.*)([^\\p{L}].*)?|.*((?-i:End)|終了|结束|結束|종료).*");
  private static final int HOUR = 3;

  /** Where a row says when its span ends. A span is read as its start. */
  public enum End {
    NOWHERE,
    SAME_CELL,
    OWN_COLUMN
  }

  private TimeColumns(TimeSpelling spelling, List<Integer> columns) {
    this(spelling, columns, End.NOWHERE);
  }

  /**
   * The column, or set of columns, that tells the most rows apart. The leftmost wins a tie, and
   * text wins over numbers, since a count or a meter can look like a time. A file without titles
   * has a header without cells.
   */
  public static Optional<TimeColumns> find(
      TextFile.Row header, List<TextFile.Row> rows, Set<Integer> taken) {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    Set<Integer> spans =
        IntStream.range(0, width)
            .filter(
                at ->
                    !taken.contains(at)
                        && TimeRange.fill(rows.stream().map(row -> row.cell(at)).toList()))
            .boxed()
            .collect(Collectors.toSet());
    List<TextFile.Row> starts =
        spans.isEmpty() ? rows : rows.stream().map(row -> atStarts(row, spans)).toList();
    Optional<TimeColumns> best = new Finder(header, starts, taken).best();
    if (best.isEmpty() || best.get().columns.stream().anyMatch(spans::contains)) {
      return best.map(time -> new TimeColumns(time.spelling, time.columns, End.SAME_CELL));
    }
    Set<Integer> ends =
        IntStream.range(0, width)
            .filter(
                at ->
                    END_TITLE.matcher(header.cell(at)).matches()
                        && rows.stream().anyMatch(row -> isTime(header.cell(at), row.cell(at))))
            .boxed()
            .collect(Collectors.toSet());
    // Starts that tell far fewer rows apart are the report's, and not the rows'.
    return Optional.of(ends)
        .filter(some -> !some.isEmpty())
        .flatMap(
            some ->
                new Finder(
                        header,
                        starts,
                        Stream.concat(taken.stream(), some.stream()).collect(Collectors.toSet()))
                    .best())
        .filter(
            time ->
                time.columns.stream()
                    .anyMatch(at -> START_TITLE.matcher(header.cell(at)).matches()))
        .filter(time -> 3 * time.distinct(rows) >= 2 * best.get().distinct(rows))
        .map(time -> new TimeColumns(time.spelling, time.columns, End.OWN_COLUMN))
        .or(() -> best);
  }

  /** Whether one cell, under this title, is a date, a clock or both. */
  static boolean isTime(String title, String cell) {
    if (cell.length() < "0:00".length()
        || cell.chars().filter(Character::isDigit).limit(3).count() < 3) {
      return false;
    }
    String start = TimeRange.start(cell);
    return Stamp.parse(start).isPresent()
        || Stamp.isTimeAlone(start)
        || (ABOUT_TIME.matcher(title).matches()
            && Stream.of(TimeSpelling.DIGITS, TimeSpelling.EPOCH, TimeSpelling.MONTH)
                .anyMatch(spelling -> Stamp.parse(spelling.canonical(List.of(cell))).isPresent()));
  }

  private static TextFile.Row atStarts(TextFile.Row row, Set<Integer> spans) {
    return new TextFile.Row(
        row.line(),
        IntStream.range(0, row.cells().size())
            .mapToObj(at -> spans.contains(at) ? TimeRange.start(row.cell(at)) : row.cell(at))
            .toList());
  }

  private record Finder(TextFile.Row header, List<TextFile.Row> rows, Set<Integer> taken) {

    Optional<TimeColumns> best() {
      return Stream.<Supplier<Stream<TimeColumns>>>of(
              this::written, this::inParts, this::counted, this::leading)
          .flatMap(
              candidates ->
                  candidates
                      .get()
                      .reduce(
                          (best, next) ->
                              next.distinct(rows) > best.distinct(rows) || completes(next, best)
                                  ? next
                                  : best)
                      .filter(best -> best.distinct(rows) > 0)
                      .stream())
          .findFirst();
    }

    /** A clock beside a date belongs to it, even where it tells no more rows apart. */
    private boolean completes(TimeColumns next, TimeColumns best) {
      return best.columns.size() == 1
          && next.columns.equals(List.of(best.date(), best.date() + 1))
          && best.spelling == next.spelling
          && next.distinct(rows) == best.distinct(rows)
          && rows.stream().anyMatch(row -> Stamp.isTimeAlone(row.cell(best.date() + 1)));
    }

    Stream<TimeColumns> written() {
      List<Integer> clocks = holding(Stamp::isTimeAlone);
      List<Integer> parts = parts(HOUR);
      // Without a value of 100 or more, 930 cannot be told from hours, nor from a number of
      // seconds.
      List<Integer> hhmm =
          holding(cell -> cell.matches("\\d{3,4}")).stream()
              .filter(this::isAboutTime)
              .filter(this::holdsOnlyClocks)
              .toList();
      return holding(cell -> Stamp.parse(cell).isPresent()).stream()
          .flatMap(
              date ->
                  Stream.of(
                          clocks.stream()
                              .map(
                                  clock ->
                                      new TimeColumns(TimeSpelling.TEXT, List.of(date, clock))),
                          Stream.of(new TimeColumns(TimeSpelling.TEXT, List.of(date))),
                          hhmm.stream()
                              .map(
                                  clock ->
                                      new TimeColumns(
                                          TimeSpelling.DATE_AND_HHMM, List.of(date, clock))),
                          Stream.of(
                              new TimeColumns(
                                  TimeSpelling.DATE_AND_PARTS,
                                  Stream.concat(Stream.of(date), parts.stream()).toList())))
                      .flatMap(some -> some));
    }

    Stream<TimeColumns> inParts() {
      List<Integer> parts = parts(0);
      if (parts.size() >= HOUR) {
        return Stream.concat(
            holding(Stamp::isTimeAlone).stream()
                .map(
                    clock ->
                        new TimeColumns(
                            TimeSpelling.PARTS,
                            List.of(parts.get(0), parts.get(1), parts.get(2), clock))),
            Stream.of(new TimeColumns(TimeSpelling.PARTS, parts)));
      }
      return parts.stream()
          .limit(1)
          .flatMap(
              year ->
                  titled(DAY_OF_YEAR).stream()
                      .flatMap(
                          day -> {
                            boolean clockFollows = isAboutTime(day + 1) && !taken.contains(day + 1);
                            return Stream.of(
                                new TimeColumns(
                                    TimeSpelling.DAY_OF_YEAR,
                                    clockFollows
                                        ? List.of(year, day, day + 1)
                                        : List.of(year, day)));
                          }));
    }

    /** A number is a time only under a title that says so. */
    Stream<TimeColumns> counted() {
      List<Integer> titled =
          IntStream.range(0, header.cells().size())
              .filter(at -> !taken.contains(at) && isAboutTime(at))
              .limit(MOST_CANDIDATES)
              .boxed()
              .toList();
      List<Integer> clocks = titled.isEmpty() ? List.of() : holding(Stamp::isTimeAlone);
      return titled.stream()
          .flatMap(
              date ->
                  Stream.concat(
                      Stream.of(TimeSpelling.DIGITS, TimeSpelling.EPOCH, TimeSpelling.SERIAL)
                          .map(one -> new TimeColumns(one, List.of(date))),
                      Stream.concat(titled.stream(), clocks.stream())
                          .filter(clock -> clock > date)
                          .flatMap(
                              clock ->
                                  Stream.of(TimeSpelling.DIGITS, TimeSpelling.SERIAL)
                                      .map(one -> new TimeColumns(one, List.of(date, clock))))));
    }

    /** The first column needs no such title, if all its numbers are times. */
    Stream<TimeColumns> leading() {
      boolean clockFollows =
          rows.stream()
              .allMatch(
                  row -> !row.cell(0).matches("\\d{8}") || row.cell(1).matches("\\d{4}|.*:.*"));
      return Stream.of(
              Stream.of(TimeSpelling.DIGITS, TimeSpelling.MONTH)
                  .map(one -> new TimeColumns(one, List.of(0))),
              Stream.of(new TimeColumns(TimeSpelling.DIGITS, List.of(0, 1)))
                  .filter(one -> clockFollows),
              Stream.of(TimeSpelling.EPOCH, TimeSpelling.SERIAL)
                  .map(one -> new TimeColumns(one, List.of(0)))
                  .filter(one -> header.cells().isEmpty()),
              Stream.of(new TimeColumns(TimeSpelling.SERIAL, List.of(0, 1)))
                  .filter(
                      one ->
                          header.cells().isEmpty()
                              && rows.stream().anyMatch(row -> Stamp.isTimeAlone(row.cell(1)))))
          .flatMap(some -> some)
          .filter(
              time ->
                  time.columns.stream().noneMatch(taken::contains)
                      && 10
                              * rows.stream()
                                  .filter(
                                      row -> DecimalMark.isNumber(row.cell(0)) && !time.isDate(row))
                                  .count()
                          < Math.max(1, rows.size() - 10));
    }

    private boolean isAboutTime(int column) {
      return ABOUT_TIME.matcher(header.cell(column)).matches();
    }

    private boolean holdsOnlyClocks(int column) {
      return rows.stream()
          .map(row -> row.cell(column))
          .filter(cell -> cell.matches("\\d+"))
          .allMatch(cell -> cell.matches("([01]?\\d|2[0-4])?[0-5]?\\d"));
    }

    /** The columns of the parts from one on, for as long as each has one. */
    private List<Integer> parts(int first) {
      return PART_TITLES.stream()
          .skip(first)
          .map(this::titled)
          .takeWhile(Optional::isPresent)
          .flatMap(Optional::stream)
          .toList();
    }

    private Optional<Integer> titled(Pattern title) {
      return IntStream.range(0, header.cells().size())
          .filter(at -> !taken.contains(at) && title.matcher(header.cell(at)).matches())
          .boxed()
          .findFirst();
    }

    private List<Integer> holding(Predicate<String> test) {
      int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      return IntStream.range(0, width)
          .filter(
              column ->
                  !taken.contains(column)
                      && rows.stream().anyMatch(row -> test.test(row.cell(column))))
          .limit(MOST_CANDIDATES)
          .boxed()
          .toList();
    }
  }

  private long distinct(List<TextFile.Row> rows) {
    return rows.stream().flatMap(row -> stamp(row).stream()).distinct().count();
  }

  /** The first of its columns. */
  public int date() {
    return columns.get(0);
  }

  /** As it stands in the file. */
  public String text(TextFile.Row row) {
    return String.join(" ", cells(row));
  }

  private List<String> cells(TextFile.Row row) {
    return columns.size() == 1
        ? List.of(row.cell(date()))
        : columns.stream().map(row::cell).toList();
  }

  public Optional<Stamp> stamp(TextFile.Row row) {
    List<String> cells = cells(row);
    return Stamp.parse(
        spelling.canonical(
            end == End.SAME_CELL ? cells.stream().map(TimeRange::start).toList() : cells));
  }

  private boolean isDate(TextFile.Row row) {
    return stamp(row).flatMap(stamp -> stamp.in(DateOrder.YMD)).isPresent();
  }

  /** With bare numbers of days counted as the file does. */
  public TimeColumns in(TextFile file) {
    return spelling == TimeSpelling.SERIAL && file.table().from1904()
        ? new TimeColumns(TimeSpelling.SERIAL_1904, columns, end)
        : this;
  }
}
