package org.sunkeeper.analytics.readings;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/** Calendar days from a first to a last, both included. */
public record Days(LocalDate first, LocalDate last) {
  /** Every day that a reading may carry. A clock that has lost its time reports an earlier one. */
  public static final Days ALL = new Days(LocalDate.of(1980, 1, 2), LocalDate.of(2099, 12, 31));

  /** The block of a date, when the calendar is cut into equal blocks from 1970 on. */
  public static Days blockOf(LocalDate date, int length) {
    LocalDate start = date.minusDays(Math.floorMod(date.toEpochDay(), length));
    return new Days(start, start.plusDays(length - 1));
  }

  /** The blocks that hold any of some dates, in order. */
  public static List<Days> blocksOf(Collection<LocalDate> dates, int length) {
    return dates.stream()
        .map(date -> blockOf(date, length))
        .distinct()
        .sorted(Comparator.comparing(Days::first))
        .toList();
  }

  public long count() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }

  public Stream<LocalDate> dates() {
    return first.datesUntil(last.plusDays(1));
  }

  public Days widenedBy(int days) {
    return new Days(first.minusDays(days), last.plusDays(days));
  }

  /** Those that it shares with another. Where there are none, the last lies before the first. */
  @Internal
  public Days within(Days other) {
    return new Days(
        first.isAfter(other.first) ? first : other.first,
        last.isBefore(other.last) ? last : other.last);
  }

  public boolean overlaps(Days other) {
    return !other.last.isBefore(first) && !other.first.isAfter(last);
  }

  public boolean contains(LocalDate date) {
    return !date.isBefore(first) && !date.isAfter(last);
  }
}
