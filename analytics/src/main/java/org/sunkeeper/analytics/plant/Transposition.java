package org.sunkeeper.analytics.plant;

import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.Decomposition;
import org.sunkeeper.analytics.solar.Extraterrestrial;
import org.sunkeeper.analytics.solar.PlaneOfArray;

/** From GHI to the POA irradiance of an array at a site, by {@link PlaneOfArray#fromGhiWm2}. */
public final class Transposition {
  private static final double UNDATED_EXTRATERRESTRIAL_WM2 = 1361;

  private static final double LOW_SUN = 0.15;
  private static final double LEAST_BEAM_RATIO = 0.3;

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
    return fromGhi(ghiWm2, Series.EMPTY, location, Facing.fixed(normal));
  }

  /** The mean over all modules. Wherever the DHI is not known, Erbs's model stands in for it. */
  @Internal
  public static Series fromGhi(Series ghiWm2, Series dhiWm2, Location location, Facing facing) {
    long[] timesMs = ghiWm2.timesMs();
    double[] diffuseWm2 = dhiWm2.at(timesMs);
    double[] poaWm2 = new double[timesMs.length];
    for (int i = 0; i < timesMs.length; i++) {
      SunDirection sun = SunDirection.at(location, timesMs[i]);
      double extraterrestrialWm2 = Extraterrestrial.dniWm2(timesMs[i]);
      Decomposition sky =
          Double.isNaN(diffuseWm2[i])
              ? Decomposition.erbs(ghiWm2.values()[i], sun.up(), extraterrestrialWm2)
              : Decomposition.measured(ghiWm2.values()[i], diffuseWm2[i], sun.up());
      poaWm2[i] =
          facing.sum(sun, normal -> plane(sun, normal).hayDaviesWm2(sky, extraterrestrialWm2));
    }
    return new Series(timesMs, poaWm2);
  }

  /**
   * The GHI that would give the irradiance measured in a plane. With the sun behind that plane,
   * clouds and clear sky look alike from it, so nothing is known then.
   */
  @Internal
  public static Series toGhi(Series poaWm2, Location location, SunDirection normal) {
    long[] timesMs = poaWm2.timesMs();
    double[] ghiWm2 = new double[timesMs.length];
    for (int i = 0; i < timesMs.length; i++) {
      SunDirection sun = SunDirection.at(location, timesMs[i]);
      PlaneOfArray plane = plane(sun, normal);
      double measuredWm2 = poaWm2.values()[i];
      double extraterrestrialWm2 = Extraterrestrial.dniWm2(timesMs[i]);
      if (sun.up() < LOW_SUN || !(measuredWm2 > 0)) {
        ghiWm2[i] = measuredWm2;
      } else if (plane.cosAoi() < LEAST_BEAM_RATIO * sun.up()) {
        ghiWm2[i] = Double.NaN;
      } else {
        ghiWm2[i] =
            UnivariateSolverUtils.solve(
                trial -> plane.fromGhiWm2(trial, extraterrestrialWm2) - measuredWm2,
                0,
                10 * measuredWm2,
                0.1);
      }
    }
    return new Series(timesMs, ghiWm2);
  }

  private static PlaneOfArray plane(SunDirection sun, SunDirection normal) {
    return new PlaneOfArray(normal.up(), sun.up(), sun.cosineTo(normal));
  }
}
