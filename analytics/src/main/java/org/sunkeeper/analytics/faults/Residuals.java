package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How an array scatters around the power expected of its class: evenly spaced quantiles of
 * ln(measured / expected), for each band of light.
 */
record Residuals(double[][] byBand) {
  static final int PER_BAND = 150;

  private static final NormalDistribution STANDARD = new NormalDistribution();
  private static final int FEWEST_MEASURED = 30;
  private static final double[] NAMEPLATE_DEVIATION = {0.12, 0.05, 0.022};
  private static final double LEAST_DEVIATION = 0.009;

  /** New days scatter more than the days that a network was fitted to. */
  private static final double WIDENING = 1.25;

  /** What to expect of a nameplate, which knows nothing of the site's shade and sensors. */
  static Residuals assumed() {
    double[][] byBand = new double[Scene.LIGHT_BANDS][];
    Arrays.setAll(byBand, band -> spread(share -> 0, NAMEPLATE_DEVIATION[band]));
    return new Residuals(byBand);
  }

  /** Measured scatter, with the nameplate's added as far as the history leaves seasons unseen. */
  static Residuals measured(double[][] samplesByBand, int days) {
    double unseen = Math.max(0, 1 - days / 180.0);
    double[][] byBand = assumed().byBand;
    for (int band = 0; band < byBand.length; band++) {
      double[] samples = samplesByBand[band];
      if (samples.length >= FEWEST_MEASURED) {
        byBand[band] =
            spread(
                share -> WIDENING * Quantiles.of(samples, share),
                Math.max(LEAST_DEVIATION, 0.85 * unseen * NAMEPLATE_DEVIATION[band]));
      }
    }
    return new Residuals(byBand);
  }

  /** Adds a normal error in quadrature, quantile by quantile. */
  private static double[] spread(DoubleUnaryOperator quantile, double deviation) {
    double median = quantile.applyAsDouble(0.5);
    double[] values = new double[PER_BAND];
    for (int i = 0; i < PER_BAND; i++) {
      double share = (i + 0.5) / PER_BAND;
      double normal = deviation * STANDARD.inverseCumulativeProbability(share);
      values[i] =
          median
              + Math.copySign(Math.hypot(quantile.applyAsDouble(share) - median, normal), normal);
    }
    return values;
  }

  /** Half the distance from the 16th to the 84th percentile. */
  double deviation(int band) {
    return (Quantiles.of(byBand[band], 0.84) - Quantiles.of(byBand[band], 0.16)) / 2;
  }
}
