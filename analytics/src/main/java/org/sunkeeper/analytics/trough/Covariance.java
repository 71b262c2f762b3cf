package org.sunkeeper.analytics.trough;

import java.util.Arrays;

/**
 * How unsure the observer is of each cell's fluid and steel, of the absorbed power and of the heat
 * loss. The loss widens the errors but is never corrected: without DNI it looks just like shade.
 */
final class Covariance {

  private static final double THERMOMETER_ERROR_C = 0.12;

  /** The standard deviation of the sun's change in a second, as a share of full sun. */
  private static final double SUN_WANDERS = 0.035;

  /** What the coarse model gets wrong in a second, in °C of each cell. */
  private static final double CELL_WANDERS_C = 0.02;

  private static final double UNKNOWN_SHARE_OF_SUN = 0.3;
  private static final double UNKNOWN_SHARE_OF_LOSS = 0.3;

  /** At a start, places this share of the loop apart are wrong in much the same way. */
  private static final double ALIKE_WITHIN = 0.25;

  private final LoopModel state;

  /** A coarser copy of the state, whose steps the errors follow. */
  private final LoopModel model;

  private final double fullSunWPerM;
  private final int cells;
  private final int sun;
  private final int loss;

  /** Rows and columns are the fluids, the steels, the sun and the loss. */
  private final double[][] matrix;

  private final double[] upstream;
  private final double[] upstreamRise;

  Covariance(LoopModel state, LoopModel model, double fullSunWPerM) {
    this.state = state;
    this.model = model;
    this.fullSunWPerM = fullSunWPerM;
    cells = model.fluidC.length;
    sun = 2 * cells;
    loss = sun + 1;
    matrix = new double[loss + 1][loss + 1];
    upstream = new double[matrix.length];
    upstreamRise = new double[matrix.length];
  }

  /** Adds an error of the temperatures that the model knows nothing of. */
  void widen(double errorC) {
    for (int row = 0; row < sun; row++) {
      for (int column = 0; column < sun; column++) {
        double apart = Math.abs(row % cells - column % cells) / (ALIKE_WITHIN * cells);
        matrix[row][column] += errorC * errorC * Math.exp(-apart * apart / 2);
      }
    }
  }

  void restart(double errorC) {
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, 0));
    widen(errorC);
    matrix[sun][sun] = Math.pow(UNKNOWN_SHARE_OF_SUN * fullSunWPerM, 2);
    matrix[loss][loss] = UNKNOWN_SHARE_OF_LOSS * UNKNOWN_SHARE_OF_LOSS;
  }

  /** Call it before the state takes the same step. */
  void advance(Drive from, Drive to, double seconds) {
    int each = state.fluidC.length / cells;
    Arrays.setAll(model.fluidC, i -> state.fluidC[(i + 1) * each - 1]);
    Arrays.setAll(model.steelC, i -> state.steelC[(i + 1) * each - 1]);
    int count = model.stepsFor(from, to, seconds);
    for (int step = 0; step < count; step++) {
      model.step(from.towards(to, (step + 0.5) / count), seconds / count);
      follow(seconds / count);
    }
  }

  /** Moves it through the step that the copy has just taken: P becomes F (P + Q) Fᵀ. */
  private void follow(double seconds) {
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

  /** Corrects the state by the outlet's surprise, and returns the change of the absorbed power. */
  double correct(double surpriseC) {
    double[] withOutlet = matrix[cells - 1].clone();
    double variance = withOutlet[cells - 1] + THERMOMETER_ERROR_C * THERMOMETER_ERROR_C;
    int each = state.fluidC.length / cells;
    for (int i = 0; i < state.fluidC.length; i++) {
      int cell = i / each;
      double along = (i % each + 1.0) / each;
      double fluidBefore = cell == 0 ? 0 : withOutlet[cell - 1];
      double steelBefore = withOutlet[cells + Math.max(0, cell - 1)];
      state.fluidC[i] +=
          (fluidBefore + along * (withOutlet[cell] - fluidBefore)) / variance * surpriseC;
      state.steelC[i] +=
          (steelBefore + along * (withOutlet[cells + cell] - steelBefore)) / variance * surpriseC;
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
