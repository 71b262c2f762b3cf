package org.sunkeeper.analytics.solar;

/** The share of a beam that a module's glass lets through, by the angle of incidence (AOI). */
public final class IncidenceAngleModifier {
  private IncidenceAngleModifier() {}

  /**
   * The ASHRAE model, after Souka and Safwat (1966). It is 1 at normal incidence, and too low
   * beyond 80°.
   *
   * @param b0 about 0.05 for plain glass
   */
  public static double ashrae(double cosAoi, double b0) {
    return cosAoi <= 0 ? 0 : Math.max(0, 1 - b0 * (1 / cosAoi - 1));
  }

  /**
   * Martin and Ruiz (2001), for any angle. Their modifier is this over its value at normal
   * incidence, which is 0.998 for clean glass.
   *
   * @param angularLoss their coefficient, about 0.16 for clean glass
   */
  public static double martinRuizTransmittance(double cosAoi, double angularLoss) {
    return cosAoi <= 0 ? 0 : 1 - Math.exp(-cosAoi / angularLoss);
  }
}
