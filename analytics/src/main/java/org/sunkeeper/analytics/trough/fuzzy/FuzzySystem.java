package org.sunkeeper.analytics.trough.fuzzy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A first-order Takagi-Sugeno system: the mean of its rules' outputs, by their strengths. */
public record FuzzySystem<M extends DoubleUnaryOperator>(List<Rule<M>> rules) {

  /** Far from every rule all strengths vanish, and this gives the rules an equal say. */
  private static final double LEAST_STRENGTH = 1e-280;

  public double output(double... inputs) {
    double[] shares = shares(inputs);
    double sum = 0;
    for (int r = 0; r < shares.length; r++) {
      sum += shares[r] * rules.get(r).output(inputs);
    }
    return sum;
  }

  /** The rules' strengths, scaled to add up to 1. */
  double[] shares(double[] inputs) {
    double[] shares = new double[rules.size()];
    double total = 0;
    for (int r = 0; r < shares.length; r++) {
      shares[r] = rules.get(r).strength(inputs) + LEAST_STRENGTH;
      total += shares[r];
    }
    for (int r = 0; r < shares.length; r++) {
      shares[r] /= total;
    }
    return shares;
  }
}
