package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * How an installation soils and what it yields, as of its newest readings.
 *
 * @param loss the share of light that dirt took on that day
 * @param ratePerDay the past year's typical rate, or 0 if it cannot be told from none
 * @param meanKwh the past year's mean clean energy of a day
 * @param monthKwh the same for each month, from January
 * @param monthRainChance the chance of a rain that washes it, on a day of each month
 */
public record Outlook(
    LocalDate asOf,
    double loss,
    double ratePerDay,
    double meanKwh,
    double[] monthKwh,
    double[] monthRainChance) {

  public double kwhOn(LocalDate date) {
    return monthKwh[date.getMonthValue() - 1];
  }

  double rainChanceOn(LocalDate date) {
    return monthRainChance[date.getMonthValue() - 1];
  }

  /** If nothing has cleaned it by then. */
  public double lossOn(LocalDate date) {
    return Math.min(1, loss + ratePerDay * Math.max(0, ChronoUnit.DAYS.between(asOf, date)));
  }

  /** What the dirt takes as it is now. */
  public double lostKwhPerDay() {
    return loss * kwhOn(asOf);
  }
}
