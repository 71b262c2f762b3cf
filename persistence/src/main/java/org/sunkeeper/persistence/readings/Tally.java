package org.sunkeeper.persistence.readings;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.Merge;
import org.sunkeeper.persistence.plant.Sensor;

/** Counts what became of the readings in a file or a post, and keeps the first problems. */
public final class Tally {
  public static final int MOST_PROBLEMS = 100;

  private final NavigableSet<Counts.Problem> problems =
      new TreeSet<>(
          Comparator.comparing(Counts.Problem::line).thenComparing(Counts.Problem::message));
  private String table = "";
  private long stored;
  private long duplicates;
  private long conflicts;
  private long rejected;

  /** Names the table of an archive that the next problems are in, or none. */
  public void within(String name) {
    table = name.isEmpty() ? "" : "In " + name + ": ";
  }

  public void reject(int line, int readings, String message) {
    rejected += readings;
    note(line, () -> message);
  }

  /** Where one sensor's merges report to. */
  public Merge.Outcomes of(Sensor sensor) {
    return new Merge.Outcomes() {
      @Override
      public void stored() {
        stored++;
      }

      @Override
      public void duplicate() {
        duplicates++;
      }

      @Override
      public void conflict(int line, long timeMs, double kept, double offered) {
        conflicts++;
        note(
            line,
            () ->
                "%s already has %s at %s, so %s was not stored. Choose \"replace\" to overwrite it."
                    .formatted(
                        sensor.key(),
                        kept,
                        Instant.ofEpochMilli(timeMs)
                            .atZone(sensor.site().location().zone())
                            .toOffsetDateTime(),
                        offered));
      }
    };
  }

  public Counts counts() {
    return new Counts(stored, duplicates, conflicts, rejected, List.copyOf(problems));
  }

  private void note(int line, Supplier<String> message) {
    if (problems.size() < MOST_PROBLEMS || line < problems.last().line()) {
      problems.add(new Counts.Problem(line, table + message.get()));
      if (problems.size() > MOST_PROBLEMS) {
        problems.pollLast();
      }
    }
  }
}
