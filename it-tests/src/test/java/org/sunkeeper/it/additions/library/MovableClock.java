package org.sunkeeper.it.additions.library;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The tested EAR's clock. It runs like the system's, from wherever a test has moved it. */
@Alternative
@Priority(1)
@ApplicationScoped
public class MovableClock extends Clock {
  private volatile Duration ahead = Duration.ZERO;

  public void moveTo(Instant time) {
    ahead = Duration.between(Instant.now(), time);
  }

  public void putBack() {
    ahead = Duration.ZERO;
  }

  @Override
  public Instant instant() {
    return Instant.now().plus(ahead);
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    InstantSource moved = this::instant;
    return moved.withZone(zone);
  }
}
