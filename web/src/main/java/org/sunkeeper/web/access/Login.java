package org.sunkeeper.web.access;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.sunkeeper.ejb.access.Caller;

/** A browser's login. The session also ends after some hours without a request. */
record Login(Caller caller, Instant since) implements Serializable {
  private static final Duration LONGEST = Duration.ofHours(24);

  boolean isValid(Instant now) {
    return now.isBefore(since.plus(LONGEST));
  }
}
