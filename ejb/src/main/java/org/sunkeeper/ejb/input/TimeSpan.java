package org.sunkeeper.ejb.input;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;

/** From one instant up to, but not including, another. */
public record TimeSpan(Instant from, Instant to) {
  private static final Bundle TEXTS = Bundle.beside(TimeSpan.class);
  public static final TimeSpan ALL = of(Days.ALL, ZoneOffset.UTC);

  /** Bounds as a caller wrote them. An omitted one means all history. */
  public record Bounds(@Nullable String from, @Nullable String to) {
    public static final Bounds NONE = new Bounds(null, null);

    public TimeSpan in(ZoneId zone) {
      Instant start =
          from == null || from.isBlank() ? ALL.from : held(Times.instant("from", from, zone));
      Instant end = to == null || to.isBlank() ? ALL.to : held(Times.instant("to", to, zone));
      if (end.isBefore(start)) {
        throw Refusal.invalidField("to", TEXTS.text("time.reversed"));
      }
      return new TimeSpan(start, end);
    }

    private static Instant held(Instant time) {
      return time.isBefore(ALL.from) ? ALL.from : time.isAfter(ALL.to) ? ALL.to : time;
    }
  }

  public static TimeSpan of(Days days, ZoneId zone) {
    return new TimeSpan(
        days.first().atStartOfDay(zone).toInstant(),
        days.last().plusDays(1).atStartOfDay(zone).toInstant());
  }

  /** The days that it touches. */
  public Days days(ZoneId zone) {
    return new Days(LocalDate.ofInstant(from, zone), LocalDate.ofInstant(to.minusNanos(1), zone));
  }

  public boolean contains(long timeMs) {
    return timeMs >= from.toEpochMilli() && timeMs < to.toEpochMilli();
  }

  public TimeSpan widenedBy(Duration margin) {
    return new TimeSpan(from.minus(margin), to.plus(margin));
  }

  public TimeSpan within(TimeSpan other) {
    return new TimeSpan(
        from.isAfter(other.from) ? from : other.from, to.isBefore(other.to) ? to : other.to);
  }
}
