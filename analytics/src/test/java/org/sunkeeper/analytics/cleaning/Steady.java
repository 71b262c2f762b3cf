package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.Arrays;

/** Outlooks without seasons. */
public final class Steady {
  public static final LocalDate SUNDAY = LocalDate.of(2024, 6, 2);

  private Steady() {}

  public static Outlook outlook(double loss, double ratePerDay, double kwh, double rainChance) {
    double[] monthKwh = new double[12];
    double[] chances = new double[12];
    Arrays.fill(monthKwh, kwh);
    Arrays.fill(chances, rainChance);
    return new Outlook(SUNDAY, loss, ratePerDay, kwh, monthKwh, chances);
  }
}
