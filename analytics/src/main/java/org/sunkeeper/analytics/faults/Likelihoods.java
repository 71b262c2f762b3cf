package org.sunkeeper.analytics.faults;

import java.util.Arrays;

/**
 * The class network's answers on a grid of ln(measured / expected), as log likelihoods. The path
 * asks for every class under every soiling ratio, and each is only a shift along this grid.
 */
final class Likelihoods {
  /** The step of the grid, and so of the soiling ratio. */
  static final double STEP = 0.005;

  private static final double LOWEST_LOG_SHARE = -3.6;
  private static final double HIGHEST_LOG_SHARE = 0.7;
  private static final int ZERO_CELL = 1000;

  /**
   * Neighbouring samples share their errors, and more so in poor light, so each counts for less.
   */
  private static final double[] TRUST_BY_BAND = {0.2, 0.55, 0.85};

  /** A loss between two classes is nearer to them than to no loss, however far from both it is. */
  private static final double TAIL_DENSITY = 0.3;

  private static final double TAIL_WIDTH = 0.06;
  private static final double TAIL_DECAY = 2.5;

  final FaultClasses classes;
  private final int[] classShifts;
  private final float[][] exact = new float[Scene.LIGHT_BANDS][2 * ZERO_CELL];
  private final float[][] atLeast = new float[Scene.LIGHT_BANDS][2 * ZERO_CELL];

  Likelihoods(FaultClasses classes, ClassNetwork network) {
    this.classes = classes;
    classShifts = new int[classes.size()];
    Arrays.setAll(classShifts, index -> stepsOf(Math.log(classes.shareLeft(index))));
    double[] residuals = new double[2 * ZERO_CELL];
    Arrays.setAll(residuals, cell -> (cell - ZERO_CELL) * STEP);
    for (int band = 0; band < Scene.LIGHT_BANDS; band++) {
      double[] densities = network.densities(residuals, band);
      for (int cell = 0; cell < residuals.length; cell++) {
        double tail =
            TAIL_DENSITY
                * Math.exp(-TAIL_DECAY * Math.abs(residuals[cell]))
                / (1 + Math.pow(residuals[cell] / TAIL_WIDTH, 2));
        double learned =
            Math.abs(residuals[cell]) <= ClassNetwork.ANYTHING_WITHIN ? densities[cell] : 0;
        exact[band][cell] = (float) (TRUST_BY_BAND[band] * Math.log(learned + tail));
        atLeast[band][cell] = exact[band][cell];
      }
      // Clipped power only says that the array gives at least so much.
      Arrays.fill(atLeast[band], 0, ZERO_CELL, exact[band][ZERO_CELL]);
    }
  }

  /** Measured over expected power, in steps of the grid. */
  static int stepsOf(double logShare) {
    return (int)
        Math.round(Math.max(LOWEST_LOG_SHARE, Math.min(HIGHEST_LOG_SHARE, logShare)) / STEP);
  }

  float[] grid(int band, boolean clipped) {
    return (clipped ? atLeast : exact)[band];
  }

  /** The cell of the grid for a measured share, if the array is in this class and this dirty. */
  int cell(int shareSteps, int classIndex, int ratioStep) {
    return ZERO_CELL + shareSteps - classShifts[classIndex] - ratioStep;
  }
}
