package org.sunkeeper.persistence.readings;

import java.util.List;

/** Spans of time, which may overlap. */
public record Spans(List<Span> all) {
  /** From one time up to, but not including, another, in milliseconds since 1970. */
  public record Span(long fromMs, long toMs) {}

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
