package org.sunkeeper.analytics.faults.hmm;

import static org.sunkeeper.analytics.faults.hmm.EmissionTuning.EMISSION;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /** The slack of a sample that only says that the array gives at least so much. */
  static final int ANY_MORE = ZERO_CELL;

  private final double[] sharesLeft;
  private final int[] classShifts;
  private final double[] deviations = new double[OperatingConditions.REGIMES];
  private final float[][] grids = new float[OperatingConditions.REGIMES][2 * ZERO_CELL];

  /** How samples scatter around the power that is expected of their class. */
  @FunctionalInterface
  public interface Density {
    /**
     * The probability density at some values of ln(measured / expected), in one regime of light.
     */
    double[] at(double[] residuals, int regime);
  }

  /** Each class is given by the share of the power that it leaves. The first is no loss. */
  public Emissions(double[] sharesLeft, Density density) {
    this.sharesLeft = sharesLeft.clone();
    classShifts = Arrays.stream(sharesLeft).mapToInt(share -> stepsOf(Math.log(share))).toArray();
    double[] residuals = new double[2 * ZERO_CELL];
    Arrays.setAll(residuals, cell -> (cell - ZERO_CELL) * STEP);
    for (int regime = 0; regime < OperatingConditions.REGIMES; regime++) {
      double[] densities = density.at(residuals, regime);
      deviations[regime] = deviation(residuals, densities);
      for (int cell = 0; cell < residuals.length; cell++) {
        double tail =
            EMISSION.tailDensity()
                * Math.exp(-EMISSION.tailDecay() * Math.abs(residuals[cell]))
                / (1 + Math.pow(residuals[cell] / EMISSION.tailWidth(), 2));
        double learned =
            Math.abs(residuals[cell]) <= ClassNetwork.ANYTHING_WITHIN ? densities[cell] : 0;
        grids[regime][cell] =
            (float)
                (EMISSION.weight().at(regime % OperatingConditions.LIGHT_BANDS)
                    * Math.log(learned + tail));
      }
    }
  }

  /** The median size of a residual, scaled to a normal density's deviation. */
  private static double deviation(double[] residuals, double[] densities) {
    int cells = (int) (ClassNetwork.ANYTHING_WITHIN / STEP);
    double[] within =
        IntStream.range(0, cells)
            .mapToDouble(cell -> densities[ZERO_CELL + cell] + densities[ZERO_CELL - 1 - cell])
            .toArray();
    Arrays.parallelPrefix(within, Double::sum);
    return 1.48
        * residuals[
            ZERO_CELL
                + (int) Arrays.stream(within).filter(sum -> sum < within[cells - 1] / 2).count()];
  }

  /** How far a healthy sample scatters in good light under passing clouds. */
  public double cloudDeviation() {
    return deviations[OperatingConditions.REGIMES - 1];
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

  float[] grid(int regime) {
    return grids[regime];
  }

  /** The cell nearest to a perfect fit, if the share may have been up to some steps larger. */
  static int nearest(int cell, int slackSteps) {
    return cell >= ZERO_CELL ? cell : Math.min(ZERO_CELL, cell + slackSteps);
  }

  /** The cell of the grid for a measured share, if the array is in this class and this dirty. */
  int cell(int shareSteps, int classIndex, int ratioStep) {
    return ZERO_CELL + shareSteps - classShifts[classIndex] - ratioStep;
  }
}
