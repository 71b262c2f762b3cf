package org.sunkeeper.analytics.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/**
 * Where a row's timestamp is, and how it is spelled there.
 *
 * @param ranges whether the rows also say when they end
 */
@Internal
public record TimeColumns(TimeSpelling spelling, List<Integer> columns, boolean ranges) {
  private static final int MOST_CANDIDATES = 8;
  private static final Pattern ABOUT_TIME =
      Pattern.compile(
          "(?iu).*(time|date|stamp|epoch|unix|zeit|datum|fecha|orario|heure|tijd|时间|日期).*|t|ts|data|dia|hora|ora|day|hhmm|utc|[a-z]{1,2}[sd]t");
  private static final List<Pattern> PART_TITLES =
      Stream.of(
              "year|yr|yyyy|jahr|año|anno|ano|année|jaar",
              "month|mo|mon|monat|mes|mese|mês|mois|maand",
              "day|dy|dd|tag|día|dia|giorno|jour|dag",
              "hours?|hr|hh|stunde|hora|ora|heure|uur",
              "minutes?|min|mn|minuto|minuut",
              "seconds?|sec|ss|sekunde|segundo|secondo|seconde")
          .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
          .toList();
  private static final Pattern DAY_OF_YEAR =
      Pattern.compile("(?i)doy|jday|day.?of.?(the.)?year|julian.?day");
  private static final int HOUR = 3;

  private TimeColumns(TimeSpelling spelling, List<Integer> columns) {
    this(spelling, columns, false);
  }

  /**
   * The column, or set of columns, that tells the most rows apart. The leftmost wins a tie, and
   * text wins over numbers, since a count or a meter can look like a time.
   */
  public static Optional<TimeColumns> find(
      TextFile.Row header, List<TextFile.Row> rows, Set<Integer> taken) {
    Finder finder = new Finder(header, rows, taken);
    return Stream.<Supplier<Stream<TimeColumns>>>of(
            finder::written, finder::inParts, finder::counted)
        .flatMap(
            candidates ->
                candidates
                    .get()
                    .reduce((best, next) -> next.distinct(rows) > best.distinct(rows) ? next : best)
                    .filter(best -> best.distinct(rows) > 0)
                    .stream())
        .findFirst();
  }

  private record Finder(TextFile.Row header, List<TextFile.Row> rows, Set<Integer> taken) {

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
      return titled.stream()
          .flatMap(
              date ->
                  Stream.concat(
                      Stream.of(TimeSpelling.DIGITS, TimeSpelling.EPOCH, TimeSpelling.SERIAL)
                          .map(one -> new TimeColumns(one, List.of(date))),
                      titled.stream()
                          .filter(clock -> clock > date)
                          .flatMap(
                              clock ->
                                  Stream.of(TimeSpelling.DIGITS, TimeSpelling.SERIAL)
                                      .map(one -> new TimeColumns(one, List.of(date, clock))))));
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
    return Stamp.parse(spelling.canonical(cells(row)));
  }

  public boolean isDateAlone(TextFile.Row row) {
    return spelling.canonical(cells(row)).indexOf(':') < 0;
  }
}
