package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;

/**
 * One day's soiling ratio, where 1 is clean.
 *
 * @param error the ratio's standard error
 * @param measured the day's own ratio, or NaN if it was too dark
 * @param cleanKwh NaN if it is not known
 */
public record SoilingDay(
    LocalDate date, double ratio, double error, double measured, double cleanKwh) {

  public double lostKwh() {
    return Double.isNaN(cleanKwh) ? 0 : cleanKwh * (1 - ratio);
  }
}
