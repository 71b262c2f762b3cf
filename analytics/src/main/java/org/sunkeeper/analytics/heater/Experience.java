package org.sunkeeper.analytics.heater;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * The heaters that a model has learned from: each figure's range, and how the figures go together.
 *
 * @param precision the inverse covariance of the figures' logarithms, row by row
 */
public record Experience(double[] least, double[] most, double[] logMeans, double[] precision) {
  private static final int SIZE = Figure.ROOF.size();
  private static final double UNUSUAL_DEVIATIONS = 6;

  /** No figure is measured better than this, which also keeps the covariance invertible. */
  private static final double LEAST_SCATTER = 0.015;

  static Experience of(List<double[]> heaters) {
    RealMatrix values =
        new Array2DRowRealMatrix(
            heaters.stream().map(one -> Arrays.copyOf(one, SIZE)).toArray(double[][]::new), false);
    RealMatrix logs =
        new Array2DRowRealMatrix(
            heaters.stream().map(Experience::logs).toArray(double[][]::new), false);
    RealMatrix covariance =
        new org.hipparchus.stat.correlation.Covariance(logs)
            .getCovarianceMatrix()
            .add(
                MatrixUtils.createRealIdentityMatrix(SIZE)
                    .scalarMultiply(LEAST_SCATTER * LEAST_SCATTER));
    return new Experience(
        IntStream.range(0, SIZE).mapToDouble(j -> StatUtils.min(values.getColumn(j))).toArray(),
        IntStream.range(0, SIZE).mapToDouble(j -> StatUtils.max(values.getColumn(j))).toArray(),
        IntStream.range(0, SIZE).mapToDouble(j -> StatUtils.mean(logs.getColumn(j))).toArray(),
        MathArrays.concatenate(MatrixUtils.inverse(covariance).getData()));
  }

  Experience over(List<Double> newLeast, List<Double> newMost) {
    return new Experience(
        newLeast.stream().mapToDouble(one -> one).toArray(),
        newMost.stream().mapToDouble(one -> one).toArray(),
        logMeans,
        precision);
  }

  /** The 1 allows for a tilt of 0. */
  private static double[] logs(double[] heater) {
    return IntStream.range(0, SIZE)
        .mapToDouble(j -> Math.log(heater[j] + (j == Figure.TILT.index() ? 1 : 0)))
        .toArray();
  }

  List<Figure> outside(double[] heater) {
    return Figure.ROOF.stream()
        .filter(
            one ->
                heater[one.index()] < least[one.index()] || heater[one.index()] > most[one.index()])
        .toList();
  }

  /** Whether figures that are each in range do not go together, like 10 tubes on 6 m². */
  boolean isUnusual(double[] heater) {
    double[] logs = logs(heater);
    return Stream.of(Figure.TUBES, Figure.TANK_MASS, Figure.COLLECTOR_AREA)
        .anyMatch(
            one ->
                Math.abs(logs[one.index()] - expectedLog(logs, one.index()))
                    > UNUSUAL_DEVIATIONS * logDeviation(one.index()));
  }

  /** The final temperature that the other figures suggest, moved by so many of its deviations. */
  double finalTemperatureC(double[] heater, double deviations) {
    int at = Figure.FINAL_TEMPERATURE.index();
    return Math.max(
        least[at],
        Math.min(
            most[at], Math.exp(expectedLog(logs(heater), at) + deviations * logDeviation(at))));
  }

  private double expectedLog(double[] logs, int at) {
    return logMeans[at]
        - IntStream.range(0, SIZE)
                .filter(j -> j != at)
                .mapToDouble(j -> precision[at * SIZE + j] * (logs[j] - logMeans[j]))
                .sum()
            / precision[at * SIZE + at];
  }

  private double logDeviation(int at) {
    return 1 / Math.sqrt(precision[at * SIZE + at]);
  }
}
