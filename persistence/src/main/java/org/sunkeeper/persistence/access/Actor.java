package org.sunkeeper.persistence.access;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a change and when, as a history keeps it.
 *
 * @param person null for the plan or the analysis
 */
public record Actor(@Nullable String person, Instant time) {
  public Actor {
    time = time.truncatedTo(ChronoUnit.SECONDS);
  }

  public static Actor automatic(Instant time) {
    return new Actor(null, time);
  }

  public boolean isPerson() {
    return person != null;
  }
}
