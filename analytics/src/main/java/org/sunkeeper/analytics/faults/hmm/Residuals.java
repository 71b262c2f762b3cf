package org.sunkeeper.analytics.faults.hmm;

import static org.sunkeeper.analytics.faults.hmm.EmissionTuning.EMISSION;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * How an array scatters around the power expected of its class: evenly spaced quantiles of
 * ln(measured / expected), for each band of light.
 */
@Internal
public record Residuals(double[][] byBand) {
  static final int PER_BAND = 150;

  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** The scatter that is assumed of an array without history. */
  public static Residuals assumed() {
    double[][] byBand = new double[OperatingConditions.LIGHT_BANDS][];
    Arrays.setAll(byBand, band -> spread(share -> 0, EMISSION.untrainedDeviation().at(band)));
    return new Residuals(byBand);
  }

  /** Measured scatter, with the assumed one added as far as the history leaves seasons unseen. */
  public static Residuals measured(double[][] samplesByBand, int days) {
    double unseen = Math.max(0, 1 - days / 180.0);
    double[][] byBand = assumed().byBand;
    for (int band = 0; band < byBand.length; band++) {
      double[] samples = samplesByBand[band];
      if (samples.length >= EMISSION.fewestSamples()) {
        byBand[band] =
            spread(
                share -> EMISSION.widening() * Quantiles.of(samples, share),
                Math.max(
                    EMISSION.leastDeviation(),
                    0.85 * unseen * EMISSION.untrainedDeviation().at(band)));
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
  public double deviation(int band) {
    return (Quantiles.of(byBand[band], 0.84) - Quantiles.of(byBand[band], 0.16)) / 2;
  }
}
