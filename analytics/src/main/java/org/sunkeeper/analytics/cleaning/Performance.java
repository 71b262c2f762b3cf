package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;

/**
 * How an installation did on one day, with its faults taken out.
 *
 * @param level measured over expected clean output, or NaN if the day was too dark to say
 * @param error the standard error of the level
 * @param fault a code for the fault that was taken out, or 0 for none
 * @param cleanKwh what it would have given healthy and clean, or NaN if that is not known
 */
public record Performance(LocalDate date, double level, double error, int fault, double cleanKwh) {

  public boolean isMeasured() {
    return !Double.isNaN(level);
  }
}
