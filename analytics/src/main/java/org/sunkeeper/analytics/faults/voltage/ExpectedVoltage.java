package org.sunkeeper.analytics.faults.voltage;

import static org.sunkeeper.analytics.faults.voltage.VoltageTuning.VOLTAGE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * A healthy array's voltage at its maximum power point: ln V is linear in the cells' temperature
 * and quadratic in the logarithm of irradiance. Valid from 100 W/m².
 *
 * @param scatter of ln V around it, in good light
 */
@Internal
public record ExpectedVoltage(double[] coefficients, double scatter) {
  /** Crystalline silicon, but for the first term, which is the level. */
  private static final double[] USUAL = {0, -0.012, -0.014, -0.004};

  /** How far arrays differ in each term. A short history cannot pull a term much further. */
  private static final double[] USUAL_SPREAD = {100, 0.02, 0.01, 0.0008};

  /** Neighbouring samples share their errors, so each counts as if it were this rough. */
  private static final double SAMPLE_ERROR = 0.04;

  private static final int FEWEST_SAMPLES = 10;
  private static final int MOST_SAMPLES = 4000;
  private static final int ROUNDS = 8;

  /** From the samples that are taken as healthy. Empty if they are too few. */
  public static Optional<ExpectedVoltage> fit(
      SampleFilter filter, CellTemperatureModel temperature, IntPredicate isHealthy) {
    OperatingConditions conditions = filter.conditions();
    int[] healthy =
        IntStream.range(0, conditions.size())
            .filter(
                i ->
                    conditions.isElectrical(i)
                        && filter.passes(i)
                        && !filter.isClipped(i)
                        && !filter.mayBeShaded(i))
            .filter(isHealthy)
            .toArray();
    if (healthy.length < FEWEST_SAMPLES) {
      return Optional.empty();
    }
    int stride = 1 + healthy.length / MOST_SAMPLES;
    int[] rows =
        IntStream.iterate(0, at -> at < healthy.length, at -> at + stride)
            .map(at -> healthy[at])
            .toArray();
    double[][] terms =
        Arrays.stream(rows)
            .mapToObj(i -> terms(conditions, temperature, i))
            .toArray(double[][]::new);
    double[] logV =
        Arrays.stream(rows).mapToDouble(i -> Math.log(conditions.voltageV(i))).toArray();
    double[] coefficients = USUAL.clone();
    coefficients[0] = Quantiles.median(residuals(terms, logV, coefficients));
    for (int round = 0; round < ROUNDS; round++) {
      coefficients = refit(terms, logV, residuals(terms, logV, coefficients));
    }
    double least =
        temperature == CellTemperatureModel.MODULE
            ? VOLTAGE.leastScatter()
            : VOLTAGE.leastScatterWithoutSensor();
    return Optional.of(
        new ExpectedVoltage(
            coefficients, Math.max(least, scatterOf(residuals(terms, logV, coefficients)))));
  }

  /** From the datasheet's voltage at the maximum power point, times the modules of a string. */
  public static ExpectedVoltage ofDatasheet(double stringVmpV) {
    double[] coefficients = USUAL.clone();
    coefficients[0] = Math.log(stringVmpV);
    return new ExpectedVoltage(coefficients, VOLTAGE.datasheetScatter());
  }

  double voltageV(OperatingConditions conditions, CellTemperatureModel temperature, int i) {
    return Math.exp(MathArrays.linearCombination(terms(conditions, temperature, i), coefficients));
  }

  /** At 1000 W/m² and 25 °C. */
  double ratedV() {
    return Math.exp(coefficients[0]);
  }

  /** Least squares with Cauchy's weights, and with the usual terms as a prior. */
  private static double[] refit(double[][] terms, double[] logV, double[] residuals) {
    double width = 2 * Math.max(VOLTAGE.leastScatter(), scatterOf(residuals));
    double[][] rows = new double[terms.length + USUAL.length][USUAL.length];
    double[] targets = new double[rows.length];
    for (int row = 0; row < terms.length; row++) {
      double weight = 1 / (SAMPLE_ERROR * Math.hypot(1, residuals[row] / width));
      rows[row] = MathArrays.scale(weight, terms[row]);
      targets[row] = weight * logV[row];
    }
    for (int term = 0; term < USUAL.length; term++) {
      rows[terms.length + term][term] = 1 / USUAL_SPREAD[term];
      targets[terms.length + term] = USUAL[term] / USUAL_SPREAD[term];
    }
    return new QRDecomposition(new Array2DRowRealMatrix(rows, false))
        .getSolver()
        .solve(new ArrayRealVector(targets, false))
        .toArray();
  }

  private static double[] residuals(double[][] terms, double[] logV, double[] coefficients) {
    return IntStream.range(0, logV.length)
        .mapToDouble(row -> logV[row] - MathArrays.linearCombination(terms[row], coefficients))
        .toArray();
  }

  private static double scatterOf(double[] residuals) {
    return 1.48 * Quantiles.median(Arrays.stream(residuals).map(Math::abs).toArray());
  }

  private static double[] terms(
      OperatingConditions conditions, CellTemperatureModel temperature, int i) {
    double logSuns = Math.log(conditions.irradianceWm2(i) / 1000);
    return new double[] {1, logSuns, logSuns * logSuns, temperature.cellC(conditions, i) - 25};
  }
}
