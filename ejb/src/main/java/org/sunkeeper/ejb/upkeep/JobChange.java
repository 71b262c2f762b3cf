package org.sunkeeper.ejb.upkeep;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/** A change to a scheduled job. What is null stays as it is. */
public record JobChange(@Nullable Boolean paused, @Nullable Schedule schedule) {

  /** Without "paused", it must give a schedule. */
  public static JobChange read(Fields fields) {
    Boolean paused = fields.has("paused") ? fields.flag("paused") : null;
    return new JobChange(
        paused,
        paused == null || fields.has("everySeconds") || fields.has("time")
            ? Schedule.read(fields)
            : null);
  }
}
