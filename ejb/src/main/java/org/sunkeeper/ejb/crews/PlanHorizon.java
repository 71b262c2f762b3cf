package org.sunkeeper.ejb.crews;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/**
 * The days that a plan covers.
 *
 * @param from null for tomorrow
 */
public record PlanHorizon(@Nullable LocalDate from, int weeks) {
  static final PlanHorizon USUAL = new PlanHorizon(null, 3);
  private static final int MOST_WEEKS = 12;

  public static PlanHorizon read(Fields fields) {
    return new PlanHorizon(
        fields.has("from") ? fields.date("from") : null,
        fields.has("weeks") ? fields.wholeNumber("weeks", 1, MOST_WEEKS) : USUAL.weeks);
  }
}
