package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.FailedLogins;

/**
 * Slows the guessing of passwords to one a minute, without letting a guesser lock the owner out.
 */
@ApplicationScoped
public class Throttle {
  private static final Bundle TEXTS = Bundle.beside(Throttle.class);
  private static final Duration COUNTED_FOR = Duration.ofMinutes(15);
  private static final Duration PAUSE = Duration.ofMinutes(1);
  private static final int MOST_FOR_A_NAME = 10;
  private static final int MOST_FROM_AN_ADDRESS = 100;
  private static final int LONGEST = 64;

  @Inject FailedLogins failures;
  @Inject Clock clock;

  /** Runs a check of a password, unless too many have failed. */
  boolean attempt(String typedName, String typedAddress, BooleanSupplier isRight) {
    String name = Fields.isKey(typedName) ? typedName.toLowerCase(Locale.ROOT) : "?";
    String address = typedAddress.substring(0, Math.min(LONGEST, typedAddress.length()));
    Instant now = clock.instant();
    Instant since = now.minus(COUNTED_FOR);
    FailedLogins.Count own = failures.count(name, address, since);
    if (isPaused(own, MOST_FOR_A_NAME, now)
        || isPaused(failures.count("", address, since), MOST_FROM_AN_ADDRESS, now)) {
      throw Refusal.because(Refusal.Reason.TOO_MANY, TEXTS.text("login.paused"));
    }
    boolean right = isRight.getAsBoolean();
    if (!right) {
      failures.add(name, address, clock.instant(), since);
    } else if (own.failures() > 0) {
      failures.forget(name, address);
    }
    return right;
  }

  private static boolean isPaused(FailedLogins.Count count, int most, Instant now) {
    return count.failures() >= most && count.last().plus(PAUSE).isAfter(now);
  }
}
