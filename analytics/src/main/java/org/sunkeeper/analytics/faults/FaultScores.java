package org.sunkeeper.analytics.faults;

/**
 * How a model did on days that it never saw.
 *
 * @param classAccuracy the share of samples in the right class, with faults injected
 * @param powerError the median distance of measured from expected power, as a share
 */
public record FaultScores(double classAccuracy, double powerError) {

  /** The classes decide, since they are what sends a crew. The power error breaks a tie. */
  public boolean isNoWorseThan(FaultScores other) {
    return classAccuracy > other.classAccuracy
        || (classAccuracy == other.classAccuracy && powerError <= other.powerError);
  }
}
