package org.sunkeeper.analytics.solar;

/**
 * Irradiance under a cloudless sky, from the sun's zenith angle alone. None of these knows
 * altitude, haze or water vapour, so they give a day's shape better than its level. All are 0 at
 * night.
 */
public final class ClearSky {
  private ClearSky() {}

  /** Haurwitz (1945), with pvlib's constants. It is a fit near sea level, and low on mountains. */
  public static double haurwitzGhiWm2(double cosZenith) {
    return cosZenith <= 0 ? 0 : 1098 * cosZenith * Math.exp(-0.059 / cosZenith);
  }

  /**
   * The share of the extraterrestrial beam that reaches the ground, in Meinel's form. Its air mass
   * is that of a flat earth, which is too high beyond a zenith angle of 80°.
   *
   * @param overhead the share with the sun at the zenith, about 0.7
   */
  public static double meinelTransmittance(double cosZenith, double overhead) {
    return cosZenith <= 0 ? 0 : Math.pow(overhead, Math.pow(1 / cosZenith, 0.678));
  }

  /**
   * DNI by the Beer–Lambert law, over the same flat earth.
   *
   * @param apparentWm2 the DNI that the fit would give without any air
   * @param opticalDepth of one air mass, 0.1 to 0.2 on a clear day
   */
  public static double beerLambertDniWm2(
      double cosZenith, double apparentWm2, double opticalDepth) {
    return cosZenith <= 0 ? 0 : apparentWm2 * Math.exp(-opticalDepth / cosZenith);
  }
}
