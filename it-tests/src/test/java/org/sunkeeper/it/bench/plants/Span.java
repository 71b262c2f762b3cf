package org.sunkeeper.it.bench.plants;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;

/** From one instant up to, but not including, another. */
record Span(Instant start, Instant end) {
  static Span parse(String start, String end) {
    return new Span(OffsetDateTime.parse(start).toInstant(), OffsetDateTime.parse(end).toInstant());
  }

  boolean contains(Instant time) {
    return !time.isBefore(start) && time.isBefore(end);
  }

  boolean overlaps(Span other) {
    return start.isBefore(other.end) && other.start.isBefore(end);
  }

  double days() {
    return Duration.between(start, end).toSeconds() / 86_400.0;
  }

  double daysWithin(Span other) {
    return overlaps(other) ? within(other).days() : 0;
  }

  Span within(Span other) {
    return new Span(
        start.isAfter(other.start) ? start : other.start,
        end.isBefore(other.end) ? end : other.end);
  }

  Span widened(int daysBefore, int daysAfter) {
    return new Span(start.minus(Duration.ofDays(daysBefore)), end.plus(Duration.ofDays(daysAfter)));
  }

  /** How far a time is into it, from 0 to 1. */
  double progressAt(Instant time) {
    return new Span(start, time).days() / days();
  }

  /** What is left on either side of another. */
  Stream<Span> without(Span other) {
    return overlaps(other)
        ? Stream.of(new Span(start, other.start), new Span(other.end, end))
            .filter(part -> part.start.isBefore(part.end))
        : Stream.of(this);
  }

  String in(ZoneId zone) {
    return LocalDateTime.ofInstant(start, zone) + " to " + LocalDateTime.ofInstant(end, zone);
  }
}
