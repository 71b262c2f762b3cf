package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The column that says whose row it is, where devices come in turn or in blocks.
 *
 * @param rows the first of each device, by its name
 */
record Devices(int column, Map<String, List<TextFile.Row>> rows) {
  private static final int MOST_DEVICES = 600;
  private static final int MOST_SEQUELS = 30;
  static final int MOST_ROWS = 2_000_000;
  private static final int KEPT_ROWS = 3000;
  private static final Pattern NAMES_A_DEVICE =
      Pattern.compile("(?iu)(entity|statistic|device|sensor|inverter|channel)[ _]?(id|name)?");

  /** Hands over a table's rows for as long as the reader returns true. */
  @FunctionalInterface
  interface Rows {
    void read(Predicate<TextFile.Row> reader) throws IOException;
  }

  /** The head shows devices in turn. A block may be longer than the head, so it takes all rows. */
  static Optional<Devices> find(
      TextFile.Row names,
      List<Integer> candidates,
      List<TextFile.Row> head,
      TimeColumns time,
      Rows all)
      throws IOException {
    Optional<Integer> found =
        candidates.stream()
            .filter(
                at ->
                    comeInTurn(head, time, at) || NAMES_A_DEVICE.matcher(names.cell(at)).matches())
            .filter(at -> isFew(head, at))
            .min(Comparator.comparing(at -> !NAMES_A_DEVICE.matcher(names.cell(at)).matches()));
    if (found.isEmpty()) {
      found = inBlocks(candidates, head.get(0), time, all);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    int column = found.get();
    Map<String, List<TextFile.Row>> rows = new LinkedHashMap<>();
    AtomicInteger count = new AtomicInteger();
    all.read(
        row -> {
          List<TextFile.Row> kept = rows.getOrDefault(row.cell(column), List.of());
          if (kept.size() * rows.size() < KEPT_ROWS
              && !row.cell(column).isEmpty()
              && time.stamp(row).isPresent()) {
            rows.computeIfAbsent(row.cell(column), name -> new ArrayList<>()).add(row);
          }
          return rows.size() < MOST_DEVICES && count.incrementAndGet() < MOST_ROWS;
        });
    return Optional.of(new Devices(column, rows)).filter(one -> rows.size() > 1);
  }

  private static boolean isFew(List<TextFile.Row> head, int at) {
    long names = head.stream().map(row -> row.cell(at)).distinct().count();
    return 2 * names <= head.size()
        || head.stream().noneMatch(row -> DecimalMark.isNumber(row.cell(at)));
  }

  private static boolean comeInTurn(List<TextFile.Row> head, TimeColumns time, int at) {
    return 3 * head.stream().map(time::text).distinct().count() < 2L * head.size()
        && head.stream().map(row -> List.of(time.text(row), row.cell(at))).distinct().count()
            >= 0.95 * head.size();
  }

  private static Optional<Integer> inBlocks(
      List<Integer> candidates, TextFile.Row first, TimeColumns time, Rows all) throws IOException {
    List<Blocks> open = new ArrayList<>();
    candidates.forEach(at -> open.add(new Blocks(at, time, first)));
    AtomicInteger count = new AtomicInteger();
    all.read(
        row -> {
          if (time.stamp(row).isPresent()) {
            open.removeIf(blocks -> !blocks.add(row));
          }
          return !open.isEmpty() && count.incrementAndGet() < MOST_ROWS;
        });
    return open.stream()
        .filter(blocks -> blocks.restarts > blocks.sequels)
        .max(
            Comparator.comparing((Blocks blocks) -> blocks.restarts - blocks.sequels)
                .thenComparing(blocks -> !DecimalMark.isNumber(first.cell(blocks.column))))
        .map(blocks -> blocks.column);
  }

  /** A column's runs of one value. Time starts over with a device, and goes on with a status. */
  private static final class Blocks {
    final int column;
    private final TimeColumns time;
    private TextFile.Row first;
    private TextFile.Row last;
    int restarts;
    int sequels;

    Blocks(int column, TimeColumns time, TextFile.Row first) {
      this.column = column;
      this.time = time;
      this.first = first;
      last = first;
    }

    /** False once the column has changed too often to name devices. */
    boolean add(TextFile.Row row) {
      if (!row.cell(column).equals(last.cell(column))) {
        List<Boolean> back =
            Arrays.stream(DateOrder.values()).flatMap(order -> startsOver(row, order)).toList();
        if (back.contains(false)) {
          sequels++;
        } else if (!back.isEmpty()) {
          restarts++;
        }
        first = row;
      }
      last = row;
      return sequels < MOST_SEQUELS && restarts < MOST_DEVICES;
    }

    /** Nothing if these are no dates in this order, or if a block of one row leaves it open. */
    private Stream<Boolean> startsOver(TextFile.Row next, DateOrder order) {
      List<LocalDateTime> times =
          Stream.of(first, last, next)
              .flatMap(row -> time.stamp(row).flatMap(stamp -> stamp.in(order)).stream())
              .toList();
      if (times.size() < 3) {
        return Stream.empty();
      }
      long span = Duration.between(times.get(0), times.get(1)).toSeconds();
      long back = Duration.between(times.get(2), times.get(1)).toSeconds();
      if (span == 0) {
        return DecimalMark.isNumber(last.cell(column)) ? Stream.of(false) : Stream.empty();
      }
      return Stream.of(Long.signum(span) * back >= Math.min(Math.abs(span) / 2, 2 * 3600));
    }
  }
}
