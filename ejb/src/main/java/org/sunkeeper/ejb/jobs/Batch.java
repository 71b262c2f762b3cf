package org.sunkeeper.ejb.jobs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.sunkeeper.ejb.input.Refusal;

/** Scheduled work on many things, of which one's failure does not hold up the others. */
public final class Batch {
  private static final Logger LOG = Logger.getLogger(Batch.class.getName());
  private static final int MOST_NAMED = 5;

  private Batch() {}

  /**
   * Refuses at the end, with the causes, if any failed. A step is described as "analyse the site
   * x".
   */
  public static <T> void forEach(
      Collection<T> items, Function<T, String> describe, Consumer<T> step) {
    List<String> failures = new ArrayList<>();
    for (T item : items) {
      try {
        step.accept(item);
      } catch (RuntimeException e) {
        String failure = "Could not " + describe.apply(item);
        LOG.log(Level.SEVERE, failure, e);
        failures.add(failure + ": " + Refusal.causeOf(e));
      }
    }
    if (!failures.isEmpty()) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          failures.size()
              + " of "
              + items.size()
              + " failed. "
              + failures.stream().limit(MOST_NAMED).collect(Collectors.joining(" ")));
    }
  }
}
