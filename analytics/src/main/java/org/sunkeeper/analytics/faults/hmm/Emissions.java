package org.sunkeeper.analytics.faults.hmm;

import static org.sunkeeper.analytics.faults.hmm.EmissionTuning.EMISSION;

import java.util.Arrays;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;

/**
 * The emissions of the hidden Markov model: log likelihoods on a grid of ln(measured / expected).
 * The decoder asks for every class under every soiling ratio, and each is only a shift along this
 * grid.
 */
@Internal
public final class Emissions {
  /** The step of the grid, and so of the soiling ratio. */
  static final double STEP = 0.005;

  private static final double LOWEST_LOG_SHARE = -3.6;
  private static final double HIGHEST_LOG_SHARE = 0.7;
  private static final int ZERO_CELL = 1000;

  private final double[] sharesLeft;
  private final int[] classShifts;
  private final float[][] exact = new float[OperatingConditions.LIGHT_BANDS][2 * ZERO_CELL];
  private final float[][] atLeast = new float[OperatingConditions.LIGHT_BANDS][2 * ZERO_CELL];

  /** How samples scatter around the power that is expected of their class. */
  @FunctionalInterface
  public interface Density {
    /** The probability density at some values of ln(measured / expected), in one band of light. */
    double[] at(double[] residuals, int band);
  }

  /** Each class is given by the share of the power that it leaves. The first is no loss. */
  public Emissions(double[] sharesLeft, Density density) {
    this.sharesLeft = sharesLeft.clone();
    classShifts = Arrays.stream(sharesLeft).mapToInt(share -> stepsOf(Math.log(share))).toArray();
    double[] residuals = new double[2 * ZERO_CELL];
    Arrays.setAll(residuals, cell -> (cell - ZERO_CELL) * STEP);
    for (int band = 0; band < OperatingConditions.LIGHT_BANDS; band++) {
      double[] densities = density.at(residuals, band);
      for (int cell = 0; cell < residuals.length; cell++) {
        double tail =
            EMISSION.tailDensity()
                * Math.exp(-EMISSION.tailDecay() * Math.abs(residuals[cell]))
                / (1 + Math.pow(residuals[cell] / EMISSION.tailWidth(), 2));
        double learned =
            Math.abs(residuals[cell]) <= ClassNetwork.ANYTHING_WITHIN ? densities[cell] : 0;
        exact[band][cell] = (float) (EMISSION.weight().at(band) * Math.log(learned + tail));
        atLeast[band][cell] = exact[band][cell];
      }
      // Clipped power only says that the array gives at least so much.
      Arrays.fill(atLeast[band], 0, ZERO_CELL, exact[band][ZERO_CELL]);
    }
  }

  int classCount() {
    return sharesLeft.length;
  }

  double shareLeft(int classIndex) {
    return sharesLeft[classIndex];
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
