package org.sunkeeper.analytics.faults.hmm;

import static org.sunkeeper.analytics.faults.hmm.EmissionTuning.EMISSION;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * How an array scatters around the power expected of its class: evenly spaced quantiles of
 * ln(measured / expected), for each regime of light.
 */
@Internal
public record Residuals(double[][] byRegime) {
  static final int PER_REGIME = 150;

  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** Whether one sensor may miss what passing clouds do to an array, since it is so large. */
  public static boolean feelsClouds(PvArray array) {
    return array.ratedPowerW() >= EMISSION.largeFromW();
  }

  /** The scatter that is assumed of an array without history. */
  public static Residuals assumed(boolean large) {
    double[][] byRegime = new double[OperatingConditions.REGIMES][];
    Arrays.setAll(byRegime, regime -> spread(share -> 0, assumedDeviation(regime, large)));
    return new Residuals(byRegime);
  }

  /** Measured scatter, with the assumed one added as far as the history leaves seasons unseen. */
  public static Residuals measured(double[][] samplesByRegime, int days, boolean large) {
    double unseen = unseenShare(days);
    double[][] byRegime = assumed(large).byRegime;
    for (int regime = 0; regime < byRegime.length; regime++) {
      double[] samples = samplesByRegime[regime];
      if (samples.length >= EMISSION.fewestSamples()) {
        byRegime[regime] =
            spread(
                share -> EMISSION.widening() * Quantiles.of(samples, share),
                Math.max(
                    EMISSION.leastDeviation(),
                    0.85
                        * unseen
                        * EMISSION
                            .untrainedDeviation()
                            .at(regime % OperatingConditions.LIGHT_BANDS)));
      }
    }
    return new Residuals(byRegime);
  }

  /** Of the sun's paths, which take half a year to pass. */
  public static double unseenShare(int days) {
    return Math.max(0, 1 - days / 180.0);
  }

  /** Adds a normal error in quadrature, quantile by quantile. */
  private static double[] spread(DoubleUnaryOperator quantile, double deviation) {
    double median = quantile.applyAsDouble(0.5);
    double[] values = new double[PER_REGIME];
    for (int i = 0; i < PER_REGIME; i++) {
      double share = (i + 0.5) / PER_REGIME;
      double normal = deviation * STANDARD.inverseCumulativeProbability(share);
      values[i] =
          median
              + Math.copySign(Math.hypot(quantile.applyAsDouble(share) - median, normal), normal);
    }
    return values;
  }

  /** Half the distance from the 16th to the 84th percentile. */
  public double deviation(int regime) {
    return (Quantiles.of(byRegime[regime], 0.84) - Quantiles.of(byRegime[regime], 0.16)) / 2;
  }

  private static double assumedDeviation(int regime, boolean large) {
    double steady = EMISSION.untrainedDeviation().at(regime % OperatingConditions.LIGHT_BANDS);
    return regime < OperatingConditions.LIGHT_BANDS
        ? steady
        : Math.hypot(steady, large ? EMISSION.largeCloudDeviation() : EMISSION.cloudDeviation());
  }
}
