package org.sunkeeper.analytics.trough;

/**
 * How a real loop differs from its collector's published curves.
 *
 * @param efficiency the optical efficiency, with the sun square on
 * @param lossFactor its heat loss over the curve's
 * @param steelFactor the heat capacity around the fluid over the bare tube's
 * @param obliqueGain the share of efficiency gained for each radian of incidence
 * @param obliqueCurve the same, for each radian squared
 */
public record Calibration(
    double efficiency,
    double lossFactor,
    double steelFactor,
    double obliqueGain,
    double obliqueCurve) {

  public static Calibration usual(Loop loop) {
    return new Calibration(loop.collector().usualEfficiency(), 1, 1, 0, 0);
  }

  static Calibration of(double[] values) {
    return new Calibration(values[0], values[1], values[2], values[3], values[4]);
  }

  double[] toArray() {
    return new double[] {efficiency, lossFactor, steelFactor, obliqueGain, obliqueCurve};
  }

  public Calibration with(double newEfficiency, double newLossFactor) {
    return new Calibration(newEfficiency, newLossFactor, steelFactor, obliqueGain, obliqueCurve);
  }

  double efficiencyAt(double incidenceRadians) {
    return efficiency
        * Math.max(0, 1 + incidenceRadians * (obliqueGain + obliqueCurve * incidenceRadians));
  }
}
