package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How an array's signals follow each other through a stretch, fitted to the stretch itself. Clouds
 * and a switching load keep to these habits, and a wash breaks them.
 */
final class Habits {
  private static final double LOADED_FROM_SHARE = 0.06;

  /** Of crystalline silicon's voltage. With it taken out, voltage follows the light alone. */
  private static final double VOLTAGE_LOSS_PER_K = 0.0037;

  private static final double RIDGE = 1e-4;
  private static final int ROUNDS = 3;

  private final Stretch stretch;

  /** The logarithm of the voltage at one temperature, from its usual high under the same load. */
  final double[] light;

  /** Under load, the logarithm of the voltage less what current and temperature explain. */
  final double[] voltageSurprise;

  /** Kelvin a minute of warming, less what the light and the temperature itself explain. */
  final double[] warmingSurprise;

  Habits(Stretch stretch) {
    this.stretch = stretch;
    light = new double[stretch.size()];
    Arrays.setAll(
        light,
        i ->
            Math.log(Math.max(0.1, stretch.voltage()[i]))
                + VOLTAGE_LOSS_PER_K * stretch.moduleC()[i]);
    double idleHigh = high(i -> !isLoaded(i));
    double loadedHigh = high(this::isLoaded);
    Arrays.setAll(light, i -> light[i] - (isLoaded(i) ? loadedHigh : idleHigh));
    voltageSurprise =
        surprise(
            i ->
                isLoaded(i)
                    ? new double[] {1, Math.log(stretch.current()[i]), warmth(i)}
                    : new double[3],
            i -> isLoaded(i) ? light[i] : 0);
    int ahead = Math.max(1, stretch.steps(0.5));
    double minutes = ahead * stretch.stepSeconds() / 60.0;
    warmingSurprise =
        surprise(
            this::heatBalance,
            i ->
                (stretch.moduleC()[Math.min(stretch.size() - 1, i + ahead)]
                        - stretch.moduleC()[Math.max(0, i - ahead)])
                    / 2
                    / minutes);
  }

  boolean isLoaded(int i) {
    return stretch.current()[i] > LOADED_FROM_SHARE;
  }

  private double high(IntPredicate among) {
    return Quantiles.of(
        IntStream.range(0, light.length).filter(among).mapToDouble(i -> light[i]).toArray(), 0.8);
  }

  private double warmth(int i) {
    return (stretch.moduleC()[i] - 40) / 20;
  }

  /**
   * Light shows in the current under load, and else in the voltage. The air warms through the day.
   */
  private double[] heatBalance(int i) {
    double time = 2.0 * i / stretch.size() - 1;
    double loaded = isLoaded(i) ? 1 : 0;
    double idleLight = Math.exp(Math.max(-3, Math.min(0.5, light[i] / 0.045)));
    return new double[] {
      1,
      time,
      time * time,
      warmth(i),
      loaded,
      loaded * stretch.current()[i],
      (1 - loaded) * idleLight,
      (1 - loaded) * warmth(i)
    };
  }

  /** The residuals of a robust linear fit to one sample a minute. */
  private double[] surprise(IntFunction<double[]> terms, IntToDoubleFunction target) {
    int stride = Math.max(1, stretch.steps(1));
    int[] used = IntStream.iterate(0, i -> i < stretch.size(), i -> i + stride).toArray();
    double[][] rows = Arrays.stream(used).mapToObj(terms).toArray(double[][]::new);
    double[] targets = Arrays.stream(used).mapToDouble(target).toArray();
    double[] weights = new double[used.length];
    Arrays.fill(weights, 1);
    double[] fitted = solve(rows, targets, weights);
    for (int round = 1; round < ROUNDS; round++) {
      double[] last = fitted;
      double[] misses = new double[used.length];
      Arrays.setAll(misses, row -> Math.abs(targets[row] - dot(rows[row], last)));
      double far = 3 * StatUtils.mean(misses) + 1e-9;
      Arrays.setAll(weights, row -> 1 / (1 + Math.pow(misses[row] / far, 4)));
      fitted = solve(rows, targets, weights);
    }
    double[] coefficients = fitted;
    double[] residuals = new double[stretch.size()];
    Arrays.setAll(residuals, i -> target.applyAsDouble(i) - dot(terms.apply(i), coefficients));
    return residuals;
  }

  private static double[] solve(double[][] rows, double[] targets, double[] weights) {
    int width = rows[0].length;
    double[][] normal = new double[width][width];
    double[] right = new double[width];
    for (int a = 0; a < width; a++) {
      normal[a][a] = RIDGE * rows.length;
      for (int row = 0; row < rows.length; row++) {
        right[a] += weights[row] * rows[row][a] * targets[row];
        for (int b = 0; b < width; b++) {
          normal[a][b] += weights[row] * rows[row][a] * rows[row][b];
        }
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(normal, false))
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .toArray();
  }

  private static double dot(double[] terms, double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += terms[i] * coefficients[i];
    }
    return sum;
  }
}
