package org.sunkeeper.persistence.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * Where the future begins. No reading beyond it is taken, and none that is stored there is used.
 */
@ApplicationScoped
public class Horizon {
  /** The world's zones lie 26 hours apart, so a wrong zone alone never costs a reading. */
  public static final Duration TOLERANCE = Duration.ofHours(26);

  @Inject Clock clock;

  /** The latest time that a reading may have. */
  public Instant latest() {
    return clock.instant().plus(TOLERANCE).truncatedTo(ChronoUnit.MILLIS);
  }

  /** The earliest time that it may not have. */
  public Instant future() {
    return latest().plusMillis(1);
  }
}
