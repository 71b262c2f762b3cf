package org.sunkeeper.analytics.heater.learners;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Network;

/** The learners, each with the one setting that is searched. Rows and targets are standardised. */
public enum Method {
  /** Answering the mean, which the others have to beat. */
  MEAN,
  /** Its setting is the number of hidden units. */
  ELM,
  /** Its setting is the kernel's γ. */
  SVM,
  /** Its setting is the spread. */
  GRNN,
  /** Its setting is the number of hidden units. */
  NETWORK;

  private static final int MOST_UNITS = 50;

  /** The ELM's random weights suit inputs of about −1 to 1. */
  private static final double ELM_SHRINKS_BY = 1 / 3.0;

  private static final Network.Schedule SCHEDULE = new Network.Schedule(200, 256, 0.03);

  double[] settings(int rows) {
    return switch (this) {
      case MEAN -> new double[] {0};
      case ELM ->
          IntStream.rangeClosed(2, Math.min(MOST_UNITS, rows / 2)).asDoubleStream().toArray();
      case SVM -> new double[] {0.01, 0.03, 0.1, 0.3, 1};
      case GRNN -> new double[] {0.15, 0.3, 0.5, 0.8, 1.3};
      case NETWORK -> new double[] {6, 12};
    };
  }

  double[] fit(double[][] rows, double[] targets, double setting, long seed) {
    return switch (this) {
      case MEAN -> new double[] {StatUtils.mean(targets)};
      case ELM -> ExtremeLearningMachine.fit(shrunk(rows), targets, (int) setting, seed);
      case SVM -> Kernels.fitSvm(rows, targets, setting);
      case GRNN -> Kernels.fitGrnn(rows, targets, setting);
      case NETWORK -> {
        try (Network network = Network.meanRegression(rows[0].length, (int) setting)) {
          Random random = new Random(seed);
          network.randomize(random);
          network.fit(
              rows,
              Arrays.stream(targets).mapToObj(one -> new double[] {one}).toArray(double[][]::new),
              SCHEDULE,
              random);
          yield network.parameters();
        }
      }
    };
  }

  double[] predict(double[] parameters, double setting, double[][] rows) {
    return switch (this) {
      case MEAN -> Arrays.stream(rows).mapToDouble(row -> parameters[0]).toArray();
      case ELM -> ExtremeLearningMachine.predict(parameters, shrunk(rows));
      case SVM ->
          Arrays.stream(rows).mapToDouble(row -> Kernels.predictSvm(parameters, row)).toArray();
      case GRNN ->
          Arrays.stream(rows).mapToDouble(row -> Kernels.predictGrnn(parameters, row)).toArray();
      case NETWORK -> {
        try (Network network = Network.meanRegression(rows[0].length, (int) setting)) {
          network.setParameters(parameters);
          yield Arrays.stream(network.predict(rows)).mapToDouble(output -> output[0]).toArray();
        }
      }
    };
  }

  private static double[][] shrunk(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> MathArrays.scale(ELM_SHRINKS_BY, row))
        .toArray(double[][]::new);
  }
}
