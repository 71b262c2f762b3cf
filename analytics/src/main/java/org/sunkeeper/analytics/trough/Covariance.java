package org.sunkeeper.analytics.trough;

import java.util.Arrays;

/**
 * How unsure the observer is of each cell's fluid and steel, of the absorbed power and of the heat
 * loss. The loss widens the errors but is never corrected: without DNI it looks just like shade.
 */
final class Covariance {

  private static final double THERMOMETER_ERROR_C = 0.12;

  /** The standard deviation of the sun's change in a second, as a share of full sun. */
  static double SUN_WANDERS = 0.015;

  /** What the coarse model gets wrong in a second, in °C of each cell. */
  static double CELL_WANDERS_C = 0.03;

  private static final double UNKNOWN_SHARE_OF_SUN = 0.3;
  private static final double UNKNOWN_SHARE_OF_LOSS = 0.3;

  /** At a start, places this share of the loop apart are wrong in much the same way. */
  private static final double ALIKE_WITHIN = 0.25;

  private final LoopModel model;
  private final double fullSunWPerM;
  private final int cells;
  private final int sun;
  private final int loss;

  /** Rows and columns are the fluids, the steels, the sun and the loss. */
  private final double[][] matrix;

  private final double[] upstream;
  private final double[] upstreamRise;

  Covariance(LoopModel model, double fullSunWPerM) {
    this.model = model;
    this.fullSunWPerM = fullSunWPerM;
    cells = model.fluidC.length;
    sun = 2 * cells;
    loss = sun + 1;
    matrix = new double[loss + 1][loss + 1];
    upstream = new double[matrix.length];
    upstreamRise = new double[matrix.length];
  }

  void restart(double errorC) {
    for (int row = 0; row < matrix.length; row++) {
      Arrays.fill(matrix[row], 0);
      for (int column = 0; row < sun && column < sun; column++) {
        double apart = Math.abs(row % cells - column % cells) / (ALIKE_WITHIN * cells);
        matrix[row][column] = errorC * errorC * Math.exp(-apart * apart / 2);
      }
    }
    matrix[sun][sun] = Math.pow(UNKNOWN_SHARE_OF_SUN * fullSunWPerM, 2);
    matrix[loss][loss] = UNKNOWN_SHARE_OF_LOSS * UNKNOWN_SHARE_OF_LOSS;
  }

  /** Moves it through the step that the model has just taken: P becomes F (P + Q) Fᵀ. */
  void follow(double seconds) {
    matrix[sun][sun] += seconds * Math.pow(SUN_WANDERS * fullSunWPerM, 2);
    for (int i = 0; i < sun; i++) {
      matrix[i][i] += seconds * CELL_WANDERS_C * CELL_WANDERS_C;
    }
    stepRows();
    transpose();
    stepRows();
  }

  /** The model's step is linear in small errors, so it can be taken by whole rows at once. */
  private void stepRows() {
    Arrays.fill(upstream, 0);
    Arrays.fill(upstreamRise, 0);
    double[] suns = matrix[sun];
    double[] losses = matrix[loss];
    for (int i = 0; i < cells; i++) {
      CellStep step = model.steps[i];
      double[] fluid = matrix[i];
      double[] steel = matrix[cells + i];
      for (int j = 0; j < fluid.length; j++) {
        double exchanged = step.exchangeWPerMK * (steel[j] - fluid[j]);
        double toSteel =
            step.lit * suns[j]
                - step.lossWPerM * losses[j]
                - step.lossWPerMK * steel[j]
                - exchanged;
        double toFluid =
            exchanged
                + step.carriedWPerMK * (upstream[j] - fluid[j])
                + step.carriedLateWPerMK * upstreamRise[j];
        upstream[j] = fluid[j];
        upstreamRise[j] = step.crosswise * toSteel + step.fluidByFluid * toFluid;
        fluid[j] += upstreamRise[j];
        steel[j] += step.steelBySteel * toSteel + step.crosswise * toFluid;
      }
    }
  }

  private void transpose() {
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < row; column++) {
        double held = matrix[row][column];
        matrix[row][column] = matrix[column][row];
        matrix[column][row] = held;
      }
    }
  }

  /** Corrects the model by the outlet's surprise, and returns the change of the absorbed power. */
  double correct(double surpriseC) {
    double[] withOutlet = matrix[cells - 1].clone();
    double variance = withOutlet[cells - 1] + THERMOMETER_ERROR_C * THERMOMETER_ERROR_C;
    for (int i = 0; i < cells; i++) {
      model.fluidC[i] += withOutlet[i] / variance * surpriseC;
      model.steelC[i] += withOutlet[cells + i] / variance * surpriseC;
    }
    double lossVariance = matrix[loss][loss];
    for (int row = 0; row < matrix.length; row++) {
      double gain = withOutlet[row] / variance;
      for (int column = 0; column < matrix.length; column++) {
        matrix[row][column] -= gain * withOutlet[column];
      }
    }
    matrix[loss][loss] = lossVariance;
    return withOutlet[sun] / variance * surpriseC;
  }

  double[] segmentErrorsC() {
    double[] errors = new double[Loop.SEGMENTS];
    for (int k = 0; k < errors.length; k++) {
      int cell = (k + 1) * cells / Loop.SEGMENTS - 1;
      errors[k] = Math.sqrt(Math.max(0, matrix[cell][cell]));
    }
    return errors;
  }
}
