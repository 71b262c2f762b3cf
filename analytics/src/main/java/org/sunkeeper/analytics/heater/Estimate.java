package org.sunkeeper.analytics.heater;

import java.util.List;

/**
 * A heater's two test results, as estimated from the roof.
 *
 * @param outside the figures that lie outside the trained range
 * @param unusual whether figures inside it do not go together as in the heaters that were learned
 */
public record Estimate(
    Interval collectionRate, Interval lossCoefficient, List<Figure> outside, boolean unusual) {

  /** Nine of ten heaters lie between low and high. */
  public record Interval(double value, double low, double high) {}
}
