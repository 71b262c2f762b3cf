package org.sunkeeper.ejb.jobs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;

/** Scheduled work on many things, of which one's failure does not hold up the others. */
public final class Batch {
  private static final Bundle TEXTS = Bundle.beside(Batch.class);
  private static final Logger LOG = Logger.getLogger(Batch.class.getName());
  private static final int MOST_NAMED = 5;

  private Batch() {}

  /**
   * Refuses at the end if any failed, with the causes, each after what its failure is called:
   * "Could not analyse the site x".
   */
  public static <T> void runAll(
      Collection<T> items, Function<T, String> failureOf, Consumer<T> step) {
    List<String> failures = new ArrayList<>();
    for (T item : items) {
      try {
        step.accept(item);
      } catch (RuntimeException e) {
        String failure = failureOf.apply(item);
        LOG.log(Level.SEVERE, failure, e);
        failures.add(failure + ": " + Refusal.causeOf(e));
      }
    }
    if (!failures.isEmpty()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          TEXTS.text(
              "batch.failed",
              failures.size(),
              items.size(),
              failures.stream().limit(MOST_NAMED).collect(Collectors.joining(" "))));
    }
  }
}
