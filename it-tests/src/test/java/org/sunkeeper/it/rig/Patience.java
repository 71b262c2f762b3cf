package org.sunkeeper.it.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** Waits for something that happens in the background. The limit only ends a wait that is lost. */
public final class Patience {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private Patience() {}

  public static void until(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(LIMIT);
    while (!condition.call()) {
      assertThat(Instant.now()).as("waiting until " + what).isBefore(deadline);
      Thread.sleep(200);
    }
  }
}
