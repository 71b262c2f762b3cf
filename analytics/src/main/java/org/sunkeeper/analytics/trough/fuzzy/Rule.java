package org.sunkeeper.analytics.trough.fuzzy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * If each input lies in its membership, then the output is a linear function of the inputs.
 *
 * @param consequent a factor for each input, and last the constant
 */
public record Rule<M extends DoubleUnaryOperator>(List<M> memberships, double[] consequent) {

  double strength(double[] inputs) {
    double product = 1;
    for (int i = 0; i < inputs.length; i++) {
      product *= memberships.get(i).applyAsDouble(inputs[i]);
    }
    return product;
  }

  double output(double[] inputs) {
    double sum = consequent[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      sum += consequent[i] * inputs[i];
    }
    return sum;
  }
}
