package org.sunkeeper.analytics.solar;

import java.time.LocalDate;

/** The sun's irradiance above the atmosphere, on a plane that faces it. */
public final class Extraterrestrial {
  /** At the earth's mean distance. This is pvlib's default, so that results can be compared. */
  public static final double SOLAR_CONSTANT_WM2 = 1366.1;

  private static final long DAY_MS = 86_400_000;

  private Extraterrestrial() {}

  /**
   * By Spencer's (1971) series for the earth's distance on the UTC day, in any year. It is 3.5 %
   * above the solar constant in January and 3.3 % below in July.
   */
  public static double dniWm2(long timeMs) {
    int dayOfYear = LocalDate.ofEpochDay(Math.floorDiv(timeMs, DAY_MS)).getDayOfYear();
    double angle = 2 * Math.PI * (dayOfYear - 1) / 365;
    return SOLAR_CONSTANT_WM2
        * (1.00011
            + 0.034221 * Math.cos(angle)
            + 0.00128 * Math.sin(angle)
            + 0.000719 * Math.cos(2 * angle)
            + 0.000077 * Math.sin(2 * angle));
  }
}
