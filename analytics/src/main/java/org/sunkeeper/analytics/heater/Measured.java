package org.sunkeeper.analytics.heater;

import org.jspecify.annotations.Nullable;

/**
 * One night's heat loss coefficient or one day's collection rate, or why there is none.
 *
 * @param error its standard error
 * @param hours the time that it rests on
 */
public record Measured(double value, double error, double hours, @Nullable Skip skip) {

  static Measured skipped(Skip why) {
    return new Measured(Double.NaN, Double.NaN, 0, why);
  }

  public boolean usable() {
    return skip == null;
  }
}
