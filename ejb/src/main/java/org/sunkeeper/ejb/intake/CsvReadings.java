package org.sunkeeper.ejb.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.readings.Tally;

/** Reads the readings of a CSV file, as a stream. A bad cell costs only that cell. */
final class CsvReadings {
  /** Repeated times are looked for in this many rows. */
  private static final int WATCHED_ROWS = 5000;

  private static final int FEWEST_REPEATS = 4;

  private final TextFile file;
  private final Layout layout;
  private final ZoneId zone;
  private final DateOrder dateOrder;
  private final Optional<DateOrder> provenDateOrder;
  private final boolean newestFirst;

  /** Each device goes through the repeated hour by itself. */
  private final Map<List<String>, LocalClock> clocks = new HashMap<>();

  private final List<Integer> deviceColumns;
  private final Set<String> silent;

  private final List<Source> sources = new ArrayList<>();
  private final Map<Long, TextFile.Row> watched = new HashMap<>();
  private int timedRows;
  private int untimedRows;
  private int repeats;
  private int firstRepeatLine;
  private String deviceHint = "";
  private String firstTimeProblem = "";

  @FunctionalInterface
  interface Sink {
    void accept(String sensorKey, long timeMs, double value, int line);
  }

  /** Its device's column is -1 if every row is its own. */
  private record Source(
      String sensorKey, int column, DecimalMark mark, int deviceColumn, String device) {

    /** Empty in another device's row. */
    String cell(TextFile.Row row) {
      return deviceColumn < 0 || row.cell(deviceColumn).equalsIgnoreCase(device)
          ? row.cell(column)
          : "";
    }
  }

  /** Looks the file over, given the column of each sensor by its key. */
  CsvReadings(
      Path path, Map<String, FileColumn> columnNames, ZoneId siteZone, ImportOptions options)
      throws IOException {
    file = new TextFile(path);
    layout = Layout.of(file, columnNames);
    Survey survey = new Survey(file, layout, options);
    dateOrder = survey.dateOrder();
    provenDateOrder = survey.provenOrder();
    layout
        .columns()
        .forEach(
            (key, column) ->
                sources.add(
                    new Source(
                        key,
                        column,
                        survey.decimalMark(column),
                        layout.deviceColumns().getOrDefault(key, -1),
                        Objects.requireNonNull(columnNames.get(key)).device())));
    ZoneId titled = layout.titledOffset();
    zone = Objects.requireNonNullElse(options.zone(), titled == null ? siteZone : titled);
    newestFirst = survey.isNewestFirst();
    deviceColumns = layout.deviceColumns().values().stream().distinct().toList();
    silent = new HashSet<>(layout.deviceColumns().keySet());
  }

  /** Those whose column it has. Once it is read, without those whose device had no reading. */
  Set<String> sensorKeys() {
    return layout.columns().keySet().stream()
        .filter(key -> !silent.contains(key))
        .collect(Collectors.toSet());
  }

  Optional<DateOrder> provenDateOrder() {
    return provenDateOrder;
  }

  /** May refuse the file after some readings were handed over, which must then be undone. */
  void read(Sink sink, Tally tally, IntConsumer percentDone) throws IOException {
    file.read(
        layout.separator(),
        row -> {
          if (row.line() > layout.header().line()) {
            read(row, sink, tally);
          }
          return true;
        },
        percentDone);
    refuseIfTimesRepeat();
    if (untimedRows > timedRows && untimedRows > FEWEST_REPEATS) {
      throw Refusal.invalid("Most rows have no readable time. " + firstTimeProblem);
    }
  }

  private void read(TextFile.Row row, Sink sink, Tally tally) {
    refuseOpenQuote(row);
    Optional<Stamp> stamp = layout.time().stamp(row);
    if (stamp.isEmpty()) {
      passOver(row, tally);
      return;
    }
    if (!deviceColumns.isEmpty() && valuesIn(row) == 0) {
      return;
    }
    if (Layout.overflows(row, layout.header()) || row.cells().size() < layout.width()) {
      tally.reject(
          row.line(),
          valuesIn(row),
          "This row has %d cells and the header has %d, so its values cannot be placed."
              .formatted(row.cells().size(), layout.header().cells().size()));
      return;
    }
    instant(row, stamp.get(), tally)
        .ifPresent(time -> readCells(row, time.toEpochMilli(), sink, tally));
  }

  private void readCells(TextFile.Row row, long timeMs, Sink sink, Tally tally) {
    watchForRepeats(row, timeMs);
    for (Source source : sources) {
      String cell = source.cell(row);
      if (DecimalMark.isMissing(cell)) {
        continue;
      }
      double value = source.mark.parse(cell);
      if (Double.isNaN(value)) {
        tally.reject(
            row.line(), 1, source.sensorKey + ": " + Refusal.quote(cell) + " is not a number.");
      } else {
        silent.remove(source.sensorKey);
        sink.accept(source.sensorKey, timeMs, value, row.line());
      }
    }
  }

  private Optional<Instant> instant(TextFile.Row row, Stamp stamp, Tally tally) {
    Optional<LocalDateTime> local = stamp.in(dateOrder);
    if (local.isEmpty()) {
      rejectTime(row, tally, "is a date that does not exist.");
      return Optional.empty();
    }
    Optional<Instant> time =
        stamp.offset() == null
            ? clocks
                .computeIfAbsent(
                    deviceColumns.isEmpty()
                        ? List.of()
                        : deviceColumns.stream().map(row::cell).toList(),
                    device -> new LocalClock(zone, newestFirst))
                .next(local.get(), stamp.timeOfDay().isZero() && layout.time().isDateAlone(row))
            : Optional.of(local.get().toInstant(stamp.offset()));
    if (time.isEmpty()) {
      rejectTime(
          row,
          tally,
          "does not exist in "
              + zone
              + ", where the clocks went forward. If the logger ignores summer time, choose its"
              + " fixed offset as the zone.");
    } else if (!Times.isPlausible(time.get())) {
      rejectTime(
          row, tally, "lies before 1980 or after 2099. The logger's clock was probably not set.");
    }
    return time.filter(Times::isPlausible);
  }

  /** A row without a time is a unit row, a footer or a repeated header, unless it holds numbers. */
  private void passOver(TextFile.Row row, Tally tally) {
    if (layout.isAnotherHeader(row) && timedRows > 0) {
      throw Refusal.invalid(
          "Line %d starts a second table whose columns are in another order. Send each table as a file of its own."
              .formatted(row.line()));
    }
    boolean numbers =
        sources.stream().anyMatch(source -> DecimalMark.isNumber(row.cell(source.column)));
    // A row under another separator is one cell that begins like a date.
    if (numbers || row.cell(layout.time().date()).matches("(?s)\\d{1,4}[-/.]\\d.*")) {
      rejectTime(row, tally, "is not a date and time.");
    }
  }

  private void rejectTime(TextFile.Row row, Tally tally, String problem) {
    String message = Refusal.quote(layout.time().text(row)) + " " + problem;
    if (untimedRows++ == 0) {
      firstTimeProblem = "Line " + row.line() + ": " + message;
    }
    tally.reject(row.line(), valuesIn(row), message);
  }

  private int valuesIn(TextFile.Row row) {
    return (int)
        sources.stream().filter(source -> !DecimalMark.isMissing(source.cell(row))).count();
  }

  /** A stray quote swallows the rows after it, which would then be lost without a word. */
  private void refuseOpenQuote(TextFile.Row row) {
    for (String cell : row.cells()) {
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines()
              .skip(1)
              .flatMap(
                  line -> Arrays.stream(line.split(Pattern.quote("" + layout.separator()), -1)))
              .anyMatch(part -> Stamp.parse(part.strip()).isPresent())) {
        throw Refusal.invalid(
            "Line %d opens a quote that it does not close, which hides the rows after it. Remove that quote."
                .formatted(row.line()));
      }
    }
  }

  private void watchForRepeats(TextFile.Row row, long timeMs) {
    if (++timedRows > WATCHED_ROWS) {
      return;
    }
    TextFile.Row earlier = watched.putIfAbsent(timeMs, row);
    if (earlier != null
        && sources.stream().anyMatch(source -> clash(source.cell(earlier), source.cell(row)))
        && repeats++ == 0) {
      firstRepeatLine = row.line();
      deviceHint =
          IntStream.range(0, layout.header().cells().size())
              .filter(
                  at ->
                      !layout.columns().containsValue(at) && clash(earlier.cell(at), row.cell(at)))
              .mapToObj(
                  at ->
                      ", such as %s and %s"
                          .formatted(
                              Refusal.quote(layout.header().cell(at)), Refusal.quote(row.cell(at))))
              .findFirst()
              .orElse("");
    }
    if (timedRows == WATCHED_ROWS) {
      refuseIfTimesRepeat();
    }
  }

  private static boolean clash(String one, String other) {
    return !one.equals(other) && !DecimalMark.isMissing(one) && !DecimalMark.isMissing(other);
  }

  private void refuseIfTimesRepeat() {
    if (repeats >= FEWEST_REPEATS && repeats * 10L > Math.min(timedRows, WATCHED_ROWS)) {
      throw Refusal.invalid(
          "Line %d and many others repeat an earlier time with other values. If the file lists several devices in turn, give each sensor its device column and its device%s. Otherwise part of the time may be in a column that was not recognised."
              .formatted(firstRepeatLine, deviceHint));
    }
  }
}
