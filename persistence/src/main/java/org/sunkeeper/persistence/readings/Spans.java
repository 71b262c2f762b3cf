package org.sunkeeper.persistence.readings;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** Spans of time, which may overlap. */
public record Spans(List<Span> all) {
  /** From one time up to, but not including, another, in milliseconds since 1970. */
  public record Span(long fromMs, long toMs) {
    /** Every time that a reading may have, with room for any zone. */
    public static final Span ALL =
        new Span(
            Days.ALL.widenedBy(2).first().toEpochDay() * ReadingDay.DAY_MS,
            Days.ALL.widenedBy(3).last().toEpochDay() * ReadingDay.DAY_MS);

    /** From the first to the last of some readings, of which there must be one. */
    public static Span of(Series readings) {
      return new Span(readings.timesMs()[0], readings.timesMs()[readings.size() - 1] + 1);
    }

    public static Span of(Instant from, Instant to) {
      return new Span(from.toEpochMilli(), to.toEpochMilli());
    }

    /** The readings that lie outside it. */
    public Series cutFrom(Series readings) {
      int from = readings.indexFrom(fromMs);
      int to = readings.indexFrom(toMs);
      int size = readings.size() - (to - from);
      Series rest =
          new Series(
              Arrays.copyOf(readings.timesMs(), size), Arrays.copyOf(readings.values(), size));
      System.arraycopy(readings.timesMs(), to, rest.timesMs(), from, size - from);
      System.arraycopy(readings.values(), to, rest.values(), from, size - from);
      return rest;
    }
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean contains(long timeMs) {
    for (Span span : all) {
      if (timeMs >= span.fromMs && timeMs < span.toMs) {
        return true;
      }
    }
    return false;
  }
}
