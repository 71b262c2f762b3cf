package org.sunkeeper.ejb.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sunkeeper.analytics.Internal;

/**
 * Lets checks go on after one has failed, so that a form can show all that is wrong at once. They
 * are refused together, as the first of them: see {@link Refusal#all}.
 */
@Internal
public final class Refusals {
  private static final int MOST = 100;

  private final List<Refusal> found = new ArrayList<>();

  /** Two checks may find the same, which then counts once. */
  public void add(Refusal refusal) {
    for (Refusal one : refusal.all()) {
      if (found.size() < MOST
          && found.stream().noneMatch(other -> other.detail().equals(one.detail()))) {
        found.add(one);
      }
    }
  }

  public void check(Runnable check) {
    try {
      check.run();
    } catch (Refusal refusal) {
      add(refusal);
    }
  }

  /** Reads at once. Asking for the value refuses if any check has failed by then. */
  public <T> Supplier<T> read(Supplier<T> reading) {
    List<T> value = new ArrayList<>();
    check(() -> value.add(reading.get()));
    return () -> {
      refuseIfAny();
      return value.get(0);
    };
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw found.get(0).before(found.subList(1, found.size()));
    }
  }
}
