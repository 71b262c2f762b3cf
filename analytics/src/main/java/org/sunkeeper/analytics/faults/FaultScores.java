package org.sunkeeper.analytics.faults;

/**
 * How a model did on days that it never saw.
 *
 * @param classAccuracy the share of samples in the right class, with faults injected
 * @param powerError the median distance of measured from expected power, as a share
 */
public record FaultScores(double classAccuracy, double powerError, Confusion confusion) {

  /** A few borderline samples move the accuracy by this much, whichever model is better. */
  private static final double ACCURACY_NOISE = 0.01;

  /** The classes decide, since they are what sends a crew. The power error breaks a tie. */
  public boolean isNoWorseThan(FaultScores other) {
    double gain = classAccuracy - other.classAccuracy;
    return Math.abs(gain) > ACCURACY_NOISE ? gain > 0 : powerError <= other.powerError;
  }
}
