package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.LocalClock;
import org.sunkeeper.analytics.formats.Measure;
import org.sunkeeper.analytics.formats.Stamp;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** Reads the readings of a CSV file, as a stream. A bad cell costs only that cell. */
final class CsvReadings {
  private static final Bundle TEXTS = Bundle.beside(CsvReadings.class);

  /** Repeated times are looked for in this many rows. */
  private static final int WATCHED_ROWS = 5000;

  private static final int FEWEST_REPEATS = 4;

  private final Layout layout;
  private final ZoneId zone;
  private final DateOrder dateOrder;
  private final Optional<DateOrder> provenDateOrder;
  private final boolean newestFirst;
  private final boolean marksSummer;
  private final Instant latest;

  /** Each device goes through the repeated hour by itself. */
  private final Map<List<String>, LocalClock> clocks = new HashMap<>();

  private final List<Integer> deviceColumns;

  private final List<Source> sources = new ArrayList<>();
  private final Map<Long, TextFile.Row> watched = new HashMap<>();
  private boolean datesAlone = true;
  private int timedRows;
  private int untimedRows;
  private int repeats;

  private String repeatProblem = "";
  private String firstTimeProblem = "";

  /** Looks the file over, given the column of each sensor by its key. */
  CsvReadings(
      Tables.Table table,
      Map<String, FileColumn> columnNames,
      ZoneId siteZone,
      ImportOptions options,
      ImportOptions usual)
      throws IOException {
    latest = options.latest();
    layout = Layout.of(new TextFile(table), columnNames);
    Survey survey = new Survey(layout, options, usual);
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
                        Objects.requireNonNull(columnNames.get(key)).device(),
                        options.units().getOrDefault(key, ""))));
    ZoneId titled = layout.titledOffset();
    zone = Objects.requireNonNullElse(options.zone(), titled == null ? siteZone : titled);
    newestFirst = survey.isNewestFirst();
    marksSummer = survey.marksSummer();
    deviceColumns = layout.deviceColumns().values().stream().distinct().toList();
  }

  /** Those whose column it has. Once it is read, without those whose device had no reading. */
  Set<String> sensorKeys() {
    return sources.stream()
        .filter(Source::isPresent)
        .map(source -> source.sensorKey)
        .collect(Collectors.toSet());
  }

  /** Once it is read: the sensors that got readings under dates alone, or else under times. */
  List<String> keysWith(boolean dates) {
    return sources.stream()
        .filter(source -> source.hasReadings() && datesAlone == dates)
        .map(source -> source.sensorKey)
        .toList();
  }

  /** The title that it has where a sensor's column is. */
  Optional<String> titleOf(String sensorKey) {
    return Optional.ofNullable(layout.columns().get(sensorKey)).map(layout.header()::cell);
  }

  Optional<DateOrder> provenDateOrder() {
    return provenDateOrder;
  }

  /** May refuse the file after some readings were handed over, which must then be undone. */
  void read(Sink sink, ProblemList problems, IntConsumer percentDone) throws IOException {
    layout
        .file()
        .read(
            layout.separator(),
            row -> {
              if (row.line() > layout.header().line()) {
                read(row, sink, problems);
              }
              return true;
            },
            percentDone);
    refuseIfTimesRepeat();
    if (untimedRows > timedRows && untimedRows > FEWEST_REPEATS) {
      throw UnreadableFile.invalid(TEXTS.text("rows.mostlyUntimed", firstTimeProblem));
    }
  }

  private void read(TextFile.Row row, Sink sink, ProblemList problems) {
    refuseOpenQuote(row);
    Optional<Stamp> stamp = layout.time().stamp(row);
    if (stamp.isEmpty()) {
      passOver(row, problems);
      return;
    }
    if (!deviceColumns.isEmpty() && valuesIn(row) == 0) {
      return;
    }
    if (row.overflows(layout.header()) || row.cells().size() < layout.width()) {
      problems.reject(
          row.line(),
          valuesIn(row),
          () -> TEXTS.text("rows.misfit", row.cells().size(), layout.header().cells().size()));
      return;
    }
    instant(row, stamp.get(), problems)
        .ifPresent(time -> readCells(row, time.toEpochMilli(), sink, problems));
  }

  private void readCells(TextFile.Row row, long timeMs, Sink sink, ProblemList problems) {
    watchForRepeats(row, timeMs);
    for (Source source : sources) {
      source.read(row, timeMs, sink, problems);
    }
  }

  private Optional<Instant> instant(TextFile.Row row, Stamp stamp, ProblemList problems) {
    Optional<LocalDateTime> local = stamp.in(dateOrder);
    if (local.isEmpty()) {
      rejectTime(row, problems, "time.noSuchDate");
      return Optional.empty();
    }

    Optional<Instant> time =
        stamp.offset() == null
            ? clocks
                .computeIfAbsent(
                    deviceColumns.isEmpty()
                        ? List.of()
                        : deviceColumns.stream().map(row::cell).toList(),
                    device -> new LocalClock(zone, newestFirst, marksSummer))
                .next(local.get(), stamp)
            : Optional.of(local.get().toInstant(stamp.offset()));
    if (time.isEmpty()) {
      rejectTime(row, problems, "time.skipped");
    } else if (!LoggerTime.isPlausible(time.get())) {
      rejectTime(row, problems, "time.implausible");
    } else if (time.get().isAfter(latest)) {
      problems.reject(
          row.line(),
          valuesIn(row),
          () -> TEXTS.text("time.future", Quote.of(layout.time().text(row)), zone));
    } else {
      datesAlone &= stamp.dateAlone();
      return time;
    }
    return Optional.empty();
  }

  /**
   * A row without a time is a total, a unit row, a footer or a repeated header, unless it holds
   * numbers.
   */
  private void passOver(TextFile.Row row, ProblemList problems) {
    if (layout.isAnotherHeader(row) && timedRows > 0) {
      throw UnreadableFile.invalid(TEXTS.text("rows.secondTable", row.line()));
    }
    if (layout.isSummary(row)) {
      return;
    }
    boolean numbers =
        sources.stream().anyMatch(source -> Measure.isNumber(row.cell(source.column)));
    // A row under another separator is one cell that begins like a date.
    if (numbers || row.cell(layout.time().date()).matches("(?s)\\d{1,4}[-/.]\\d.*")) {
      rejectTime(row, problems, "time.unreadable");
    }
  }

  private void rejectTime(TextFile.Row row, ProblemList problems, String textKey) {
    Supplier<String> message = () -> TEXTS.text(textKey, Quote.of(layout.time().text(row)), zone);
    if (untimedRows++ == 0) {
      firstTimeProblem = TEXTS.text("time.onLine", row.line(), message.get());
    }
    problems.reject(row.line(), valuesIn(row), message);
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
        throw UnreadableFile.invalid(TEXTS.text("rows.openQuote", row.line()));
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
      repeatProblem =
          IntStream.range(0, layout.header().cells().size())
              .filter(
                  at ->
                      !layout.columns().containsValue(at) && clash(earlier.cell(at), row.cell(at)))
              .mapToObj(
                  at ->
                      TEXTS.text(
                          "rows.repeatsByDevice",
                          row.line(),
                          Quote.of(layout.header().cell(at)),
                          Quote.of(row.cell(at))))
              .findFirst()
              .orElseGet(() -> TEXTS.text("rows.repeats", row.line()));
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
      throw UnreadableFile.invalid(repeatProblem);
    }
  }
}
