package org.sunkeeper.analytics.heater.learners;

import java.util.Arrays;
import java.util.Random;
import org.hipparchus.util.MathArrays;

/** Huang's check: sin(x)/x on −10 to 10, with noise of ±0.2 in training and none in the test. */
public final class SinC {
  private static final int POINTS = 5000;

  private SinC() {}

  private static double[][] points(Random random) {
    return random.doubles(POINTS, -10, 10).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
  }

  private static double[] exact(double[][] points) {
    return Arrays.stream(points).mapToDouble(x -> Math.sin(x[0]) / x[0]).toArray();
  }

  public static double testRmse(long seed) {
    Random random = new Random(seed);
    double[][] training = points(random);
    double[][] test = points(random);
    double[] parameters =
        ExtremeLearningMachine.fit(
            training,
            MathArrays.ebeAdd(exact(training), random.doubles(POINTS, -0.2, 0.2).toArray()),
            20,
            seed);
    return MathArrays.distance(ExtremeLearningMachine.predict(parameters, test), exact(test))
        / Math.sqrt(POINTS);
  }
}
