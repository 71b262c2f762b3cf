package org.sunkeeper.web.access;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;

/** Counts each caller's requests on this node, a minute at a time. */
final class RateLimit {
  private static final Bundle TEXTS = Bundle.beside(RateLimit.class);

  private final int mostInAMinute;
  private final Map<String, Integer> counts = new HashMap<>();
  private long minute;

  RateLimit(int mostInAMinute) {
    this.mostInAMinute = mostInAMinute;
  }

  synchronized void count(String caller, Instant now) {
    if (now.getEpochSecond() / 60 != minute) {
      minute = now.getEpochSecond() / 60;
      counts.clear();
    }
    if (counts.merge(caller, 1, Integer::sum) > mostInAMinute) {
      throw Refusal.because(Refusal.Reason.TOO_MANY, TEXTS.text("request.tooMany", mostInAMinute));
    }
  }
}
