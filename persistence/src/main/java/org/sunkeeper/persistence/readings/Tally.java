package org.sunkeeper.persistence.readings;

import java.time.Instant;
import org.sunkeeper.analytics.intake.ProblemList;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.Merge;
import org.sunkeeper.persistence.plant.Sensor;

/** Counts what became of the readings in a file or a post, and keeps the first problems. */
public final class Tally {
  private final ProblemList problems = new ProblemList();
  private long stored;
  private long duplicates;
  private long conflicts;

  /** Where readers report what they reject. */
  public ProblemList problems() {
    return problems;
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
        problems.note(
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
    return problems.counts(stored, duplicates, conflicts);
  }
}
