package org.sunkeeper.analytics.solar;

/**
 * A tilted plane under the sun, onto which irradiance is transposed.
 *
 * @param cosAoi of the angle of incidence, negative when the sun is behind the plane
 */
public record PlaneOfArray(double cosTilt, double cosZenith, double cosAoi) {
  /** Grass or soil. Snow reflects three or four times as much. */
  private static final double ALBEDO = 0.2;

  /**
   * POA irradiance by Hay and Davies (1980): the beam, a sky that is brighter around the sun and
   * otherwise even, and the ground's reflection. It holds for an open horizon, without shade from
   * other rows, and up to a zenith angle of 85°.
   */
  public double hayDaviesWm2(Decomposition sky, double extraterrestrialWm2) {
    double facing = Math.max(0, cosAoi);
    double anisotropy = sky.dniWm2() / extraterrestrialWm2;
    double circumsolar = anisotropy * facing / Math.max(Decomposition.LEAST_COS_ZENITH, cosZenith);
    return sky.dniWm2() * facing
        + sky.dhiWm2() * (circumsolar + (1 - anisotropy) * (1 + cosTilt) / 2)
        + sky.ghiWm2() * ALBEDO * (1 - cosTilt) / 2;
  }

  /** POA irradiance from GHI alone: Erbs's decomposition, then Hay and Davies' transposition. */
  public double fromGhiWm2(double ghiWm2, double extraterrestrialWm2) {
    return hayDaviesWm2(
        Decomposition.erbs(ghiWm2, cosZenith, extraterrestrialWm2), extraterrestrialWm2);
  }
}
