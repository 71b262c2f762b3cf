package org.sunkeeper.analytics.trough.fuzzy;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.util.MathArrays;

/** Chiu's subtractive clustering (1994), of points scaled to the unit cube. */
final class SubtractiveClustering {

  private static final double SQUASH = 1.5;
  private static final double ACCEPT = 0.5;
  private static final double REJECT = 0.15;

  private SubtractiveClustering() {}

  /** The indices of the points that become centres, the densest first. */
  static List<Integer> centres(double[][] points, double radius) {
    double[] potentials = potentials(points, 4 / (radius * radius));
    double beta = 4 / Math.pow(SQUASH * radius, 2);
    double first = potentials[highest(potentials)];
    List<Integer> centres = new ArrayList<>();
    while (true) {
      int best = highest(potentials);
      double potential = potentials[best];
      if (potential < REJECT * first) {
        return centres;
      }
      double nearest =
          centres.stream()
              .mapToDouble(centre -> MathArrays.distance(points[centre], points[best]))
              .min()
              .orElse(0);
      if (potential > ACCEPT * first || nearest / radius + potential / first >= 1) {
        centres.add(best);
        for (int i = 0; i < points.length; i++) {
          potentials[i] -= potential * Math.exp(-beta * squaredDistance(points[i], points[best]));
        }
      } else {
        potentials[best] = 0;
      }
    }
  }

  private static double[] potentials(double[][] points, double alpha) {
    double[] potentials = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      potentials[i] += 1;
      for (int j = 0; j < i; j++) {
        double nearness = Math.exp(-alpha * squaredDistance(points[i], points[j]));
        potentials[i] += nearness;
        potentials[j] += nearness;
      }
    }
    return potentials;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return sum;
  }

  private static int highest(double[] values) {
    return new ArrayRealVector(values, false).getMaxIndex();
  }
}
