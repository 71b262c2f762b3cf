package org.sunkeeper.analytics.plant;

import java.util.Arrays;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.Extraterrestrial;
import org.sunkeeper.analytics.solar.PlaneOfArray;

/** From GHI to the POA irradiance of an array at a site, by {@link PlaneOfArray#fromGhiWm2}. */
public final class Transposition {
  private static final double UNDATED_EXTRATERRESTRIAL_WM2 = 1361;

  private Transposition() {}

  /**
   * With the earth at its mean distance from the sun.
   *
   * @deprecated It has no date, and so is up to 3 % high in January. Use {@link #poaWm2}.
   */
  @Deprecated
  public static double planeWM2(double levelWM2, SunDirection sun, SunDirection normal) {
    return plane(sun, normal).fromGhiWm2(levelWM2, UNDATED_EXTRATERRESTRIAL_WM2);
  }

  /** The time gives the earth's distance from the sun. */
  public static double poaWm2(double ghiWm2, SunDirection sun, SunDirection normal, long timeMs) {
    return plane(sun, normal).fromGhiWm2(ghiWm2, Extraterrestrial.dniWm2(timeMs));
  }

  public static Series onPlane(Series ghiWm2, Location location, SunDirection normal) {
    long[] timesMs = ghiWm2.timesMs();
    double[] poaWm2 = new double[timesMs.length];
    Arrays.setAll(
        poaWm2,
        i -> poaWm2(ghiWm2.values()[i], SunDirection.at(location, timesMs[i]), normal, timesMs[i]));
    return new Series(timesMs, poaWm2);
  }

  private static PlaneOfArray plane(SunDirection sun, SunDirection normal) {
    return new PlaneOfArray(normal.up(), sun.up(), sun.cosineTo(normal));
  }
}
