package org.sunkeeper.analytics.faults.expected;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/** The level that an array returns to when it is clean: the upper edge of its daily levels. */
@Internal
public final class CleanLevel {
  private static final double QUANTILE = 0.85;
  private static final int DAYS_FOR_SEASONS = 270;
  private static final int ROUNDS = 30;

  private CleanLevel() {}

  /**
   * The clean level on each of the given days. Heat moves it with the seasons where no thermometer
   * explains that, and then it is a yearly wave, fitted by quantile regression.
   */
  public static double[] of(long[] epochDays, double[] levels, boolean seasonal) {
    double[] clean = new double[levels.length];
    Arrays.fill(clean, Quantiles.of(levels, QUANTILE));
    if (!seasonal || levels.length < DAYS_FOR_SEASONS) {
      return clean;
    }
    double[][] waves = Arrays.stream(epochDays).mapToObj(CleanLevel::wave).toArray(double[][]::new);
    for (int round = 0; round < ROUNDS; round++) {
      double[][] rows = new double[levels.length][];
      double[] targets = new double[levels.length];
      for (int day = 0; day < levels.length; day++) {
        double residual = levels[day] - clean[day];
        double weight =
            Math.sqrt(
                (residual > 0 ? QUANTILE : 1 - QUANTILE) / Math.max(0.002, Math.abs(residual)));
        rows[day] = Arrays.stream(waves[day]).map(term -> term * weight).toArray();
        targets[day] = levels[day] * weight;
      }
      double[] coefficients =
          new QRDecomposition(new Array2DRowRealMatrix(rows, false))
              .getSolver()
              .solve(new ArrayRealVector(targets, false))
              .toArray();
      clean = new Array2DRowRealMatrix(waves, false).operate(coefficients);
    }
    return clean;
  }

  private static double[] wave(long epochDay) {
    double angle = 2 * Math.PI * epochDay / 365.2425;
    return new double[] {1, Math.sin(angle), Math.cos(angle)};
  }
}
