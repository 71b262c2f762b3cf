package org.sunkeeper.analytics.solar;

/** Global horizontal irradiance (GHI), split into direct normal and diffuse horizontal. */
public record Decomposition(double ghiWm2, double dniWm2, double dhiWm2) {
  /**
   * A zenith angle of 85°. Beyond it, dividing by the cosine would turn a small error of the sensor
   * or its clock into a strong beam, so all light counts as diffuse. pvlib goes on to 87°.
   */
  static final double LEAST_COS_ZENITH = 0.087;

  /**
   * By the diffuse fraction of Erbs, Klein and Duffie (1982). It is a fit to hourly means, so
   * single samples under broken cloud scatter widely around it.
   */
  public static Decomposition erbs(double ghiWm2, double cosZenith, double extraterrestrialWm2) {
    if (cosZenith < LEAST_COS_ZENITH) {
      return new Decomposition(ghiWm2, 0, ghiWm2);
    }
    double clearnessIndex = Math.max(0, Math.min(1, ghiWm2 / (extraterrestrialWm2 * cosZenith)));
    double dhiWm2 = ghiWm2 * diffuseFraction(clearnessIndex);
    return new Decomposition(ghiWm2, (ghiWm2 - dhiWm2) / cosZenith, dhiWm2);
  }

  /** From a measured DHI. */
  public static Decomposition measured(double ghiWm2, double dhiWm2, double cosZenith) {
    return cosZenith < LEAST_COS_ZENITH || dhiWm2 >= ghiWm2
        ? new Decomposition(ghiWm2, 0, ghiWm2)
        : new Decomposition(ghiWm2, (ghiWm2 - dhiWm2) / cosZenith, dhiWm2);
  }

  private static double diffuseFraction(double k) {
    if (k <= 0.22) {
      return 1 - 0.09 * k;
    }
    return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + 12.336 * k)));
  }
}
