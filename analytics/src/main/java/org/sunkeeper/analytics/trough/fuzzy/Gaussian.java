package org.sunkeeper.analytics.trough.fuzzy;

import java.util.function.DoubleUnaryOperator;

/** A membership that is 1 at its centre. The width is its standard deviation. */
public record Gaussian(double centre, double width) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double value) {
    double away = (value - centre) / width;
    return Math.exp(-away * away / 2);
  }
}
