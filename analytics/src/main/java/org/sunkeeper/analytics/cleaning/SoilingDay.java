package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;

/**
 * One day's soiling ratio, where 1 is clean.
 *
 * @param error the ratio's standard error
 * @param measured the day's own ratio, or NaN if it was too dark
 * @param cleanKwh NaN if it is not known
 * @param exposedShare of that energy, dirt can take from this share. The rest is at the inverter's
 *     limit.
 */
public record SoilingDay(
    LocalDate date,
    double ratio,
    double error,
    double measured,
    double cleanKwh,
    @Internal double exposedShare) {

  /** Without clipping. */
  public SoilingDay(LocalDate date, double ratio, double error, double measured, double cleanKwh) {
    this(date, ratio, error, measured, cleanKwh, 1);
  }

  public double lostKwh() {
    return Double.isNaN(cleanKwh) ? 0 : cleanKwh * exposedShare * (1 - ratio);
  }
}
