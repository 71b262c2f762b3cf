package org.sunkeeper.analytics.trough;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Fits a calibration to measured outlets by Gauss-Newton. Cauchy's weights keep a spell with a
 * wrong focus flag from counting, and a prior holds each value that the data cannot tell.
 *
 * @param errors the standard error of each of the calibration's values
 * @param scatterC the typical misfit
 */
record OutletFit(Calibration calibration, Calibration errors, double scatterC) {

  private static final int MOST_ROUNDS = 8;
  private static final int REWEIGHINGS = 8;
  private static final double CAUCHY_DEVIATIONS = 2.4;
  private static final double LEAST_SCATTER_C = 0.15;

  /** A model's misfit lasts, so this much time counts as one observation. */
  private static final double INDEPENDENT_HOURS = 0.5;

  private static final double[] NUDGES = {0.005, 0.05, 0.05, 0.01, 0.01};
  private static final double[] LEAST = {0.02, 0.05, 0.3, -1, -1};
  private static final double[] MOST = {2, 30, 8, 1, 1};

  /** A value whose prior has no deviation stays as it starts. */
  static OutletFit of(
      List<Lesson> trainingSet, Calibration start, Calibration prior, Calibration priorDeviations) {
    double[] deviations = priorDeviations.toArray();
    int[] free = IntStream.range(0, deviations.length).filter(j -> deviations[j] > 0).toArray();
    double[] measuredC = join(trainingSet, Lesson::measuredC);
    double[] hours = join(trainingSet, Lesson::hours);
    double[] values = start.toArray();
    for (int round = 1; ; round++) {
      double[] predictedC = predicted(trainingSet, values);
      Linearised problem =
          new Linearised(
              MathArrays.ebeSubtract(measuredC, predictedC),
              hours,
              Arrays.stream(free)
                  .mapToObj(j -> slopes(trainingSet, values, j, predictedC))
                  .toArray(double[][]::new),
              Arrays.stream(free).mapToDouble(j -> prior.toArray()[j] - values[j]).toArray(),
              Arrays.stream(free).mapToDouble(j -> deviations[j]).toArray());
      double[] errors = new double[values.length];
      boolean settled = true;
      for (int f = 0; f < free.length; f++) {
        int j = free[f];
        double moved = Math.max(LEAST[j], Math.min(MOST[j], values[j] + problem.step[f]));
        errors[j] = problem.errors[f];
        settled &= Math.abs(moved - values[j]) < Math.max(errors[j] / 2, NUDGES[j]);
        values[j] = moved;
      }
      if (settled || round == MOST_ROUNDS) {
        return new OutletFit(Calibration.of(values), Calibration.of(errors), problem.scatterC);
      }
    }
  }

  private static double[] slopes(
      List<Lesson> trainingSet, double[] values, int j, double[] atValuesC) {
    double[] nudged = values.clone();
    nudged[j] += NUDGES[j];
    return MathArrays.scale(
        1 / NUDGES[j], MathArrays.ebeSubtract(predicted(trainingSet, nudged), atValuesC));
  }

  private static double[] predicted(List<Lesson> trainingSet, double[] values) {
    return join(trainingSet, trainingDay -> trainingDay.predictedC(Calibration.of(values)));
  }

  private static double[] join(List<Lesson> trainingSet, Function<Lesson, double[]> part) {
    return trainingSet.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }

  /** One round's linear problem, solved by reweighing. */
  private static final class Linearised {
    double[] step;
    double[] errors;
    double scatterC;

    Linearised(
        double[] misfitC,
        double[] hours,
        double[][] slopes,
        double[] toPrior,
        double[] deviations) {
      RealMatrix columns = new Array2DRowRealMatrix(slopes, false);
      step = new double[slopes.length];
      errors = new double[slopes.length];
      for (int round = 0; round < REWEIGHINGS; round++) {
        double[] weights =
            weights(MathArrays.ebeSubtract(misfitC, columns.preMultiply(step)), hours);
        RealMatrix weighted =
            new Array2DRowRealMatrix(
                Arrays.stream(slopes)
                    .map(column -> MathArrays.ebeMultiply(column, weights))
                    .toArray(double[][]::new),
                false);
        RealMatrix normal = weighted.multiplyTransposed(columns);
        double[] pull = weighted.operate(misfitC);
        for (int f = 0; f < pull.length; f++) {
          normal.addToEntry(f, f, 1 / (deviations[f] * deviations[f]));
          pull[f] += toPrior[f] / (deviations[f] * deviations[f]);
        }
        RealMatrix covariance = new LUDecomposition(normal).getSolver().getInverse();
        step = covariance.operate(pull);
        Arrays.setAll(errors, f -> Math.sqrt(covariance.getEntry(f, f)));
      }
    }

    private double[] weights(double[] leftC, double[] hours) {
      scatterC =
          Math.max(
              LEAST_SCATTER_C,
              Quantiles.median(Arrays.stream(leftC).map(Math::abs).toArray()) / 0.6745);
      double[] weights = new double[leftC.length];
      for (int i = 0; i < weights.length; i++) {
        double away = leftC[i] / (CAUCHY_DEVIATIONS * scatterC);
        weights[i] =
            Math.min(1, hours[i] / INDEPENDENT_HOURS) / (scatterC * scatterC * (1 + away * away));
      }
      return weights;
    }
  }
}
