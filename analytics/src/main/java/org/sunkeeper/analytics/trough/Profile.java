package org.sunkeeper.analytics.trough;

import java.util.Arrays;

/**
 * A loop at one of its outlet's samples.
 *
 * @param flowLS at the inlet, and 0 where the fluid stands
 * @param predictedOutletC from inlet, flow and weather alone, or NaN without DNI
 * @param segmentsC empty where the fluid stands
 * @param errorsC each segment's standard error, or empty if the estimator gives none
 */
public record Profile(
    long timeMs,
    double flowLS,
    double inletC,
    double outletC,
    double predictedOutletC,
    double[] segmentsC,
    double[] errorsC) {

  static Profile standing(long timeMs, double inletC, double outletC) {
    return new Profile(timeMs, 0, inletC, outletC, Double.NaN, new double[0], new double[0]);
  }

  public boolean flows() {
    return segmentsC.length > 0;
  }

  public double hottestC() {
    return Math.max(outletC, Arrays.stream(segmentsC).max().orElse(outletC));
  }
}
