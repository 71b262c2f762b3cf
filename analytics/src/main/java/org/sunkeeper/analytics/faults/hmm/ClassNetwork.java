package org.sunkeeper.analytics.faults.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The radial basis function network that classifies power against its expectation. It is asked once
 * for each class: given ln(measured / expected under that class) and the regime of light, is this
 * the class, or could it be anything? The odds are the class's likelihood, which is its emission in
 * the hidden Markov model.
 *
 * <p>All classes share the units. So it serves any number of modules and strings, and cannot favour
 * "one more module out, and cleaner" by a hair at every sample, which would add up over weeks.
 */
@Internal
public record ClassNetwork(double[] parameters) {
  /** The network is trained, and so is valid, for residuals up to this size. */
  static final double ANYTHING_WITHIN = 0.6;

  private static final int ANYTHING_PER_REGIME = 300;
  private static final double DENSITY_AT_EVEN_ODDS =
      ANYTHING_PER_REGIME / (2 * ANYTHING_WITHIN) / Residuals.PER_REGIME;

  private static final double INPUT_SCALE = 25;
  private static final double REGIME_SPACING = 60;
  private static final double FAR_LOG_ODDS = -8;

  /** Where the units of a regime start, in deviations from its median. */
  private static final double[] UNIT_OFFSETS = {0, -4, 4};

  private static final int UNITS = UNIT_OFFSETS.length * OperatingConditions.REGIMES;

  /** Its centre, its sharpness and its two weights. */
  private static final int PARAMETERS_PER_UNIT = 5;

  private static final int THIS_CLASS = 0;
  private static final int ANYTHING = 1;
  private static final Network.Schedule SCHEDULE = new Network.Schedule(120, 2000, 0.01);

  public static ClassNetwork train(Residuals residuals, Random random) {
    List<double[]> inputs = new ArrayList<>();
    IntStream.Builder answers = IntStream.builder();
    for (int regime = 0; regime < OperatingConditions.REGIMES; regime++) {
      for (double residual : residuals.byRegime()[regime]) {
        inputs.add(input(residual, regime));
        answers.add(THIS_CLASS);
      }
      for (int i = 0; i < ANYTHING_PER_REGIME; i++) {
        inputs.add(input(ANYTHING_WITHIN * ((2.0 * i + 1) / ANYTHING_PER_REGIME - 1), regime));
        answers.add(ANYTHING);
      }
    }
    try (Network network = network(UNITS)) {
      placeUnits(network, residuals);
      network.fit(inputs.toArray(double[][]::new), answers.build().toArray(), SCHEDULE, random);
      return new ClassNetwork(network.parameters());
    }
  }

  /** Starts from a normal density in each regime. Training adds the skew and the tails. */
  private static void placeUnits(Network network, Residuals residuals) {
    double[][] centres = new double[2][UNITS];
    double[] logSharpness = new double[UNITS];
    double[][] weights = new double[UNITS][2];
    for (int unit = 0; unit < UNITS; unit++) {
      int regime = unit / UNIT_OFFSETS.length;
      double offset = UNIT_OFFSETS[unit % UNIT_OFFSETS.length];
      double deviation = residuals.deviation(regime);
      double peakDensity = 1 / (deviation * Math.sqrt(2 * Math.PI));
      double height = Math.log(peakDensity / DENSITY_AT_EVEN_ODDS) - FAR_LOG_ODDS;
      double[] centre =
          input(Quantiles.median(residuals.byRegime()[regime]) + offset * deviation, regime);
      centres[0][unit] = centre[0];
      centres[1][unit] = centre[1];
      // Near its top, a unit of this width curves like the logarithm of that density.
      logSharpness[unit] = -Math.log(2 * height * Math.pow(deviation * INPUT_SCALE, 2));
      weights[unit][THIS_CLASS] = offset == 0 ? height : 0;
    }
    network.setLayer(0, centres, logSharpness);
    network.setLayer(1, weights, new double[] {FAR_LOG_ODDS, 0});
  }

  /** The probability density of a class, at some residuals from it in one regime. */
  public double[] densities(double[] residuals, int regime) {
    // The first release's networks know the bands alone, and answer alike for any sky.
    int units = parameters.length / PARAMETERS_PER_UNIT;
    int known = regime % (units / UNIT_OFFSETS.length);
    try (Network network = network(units)) {
      network.setParameters(parameters);
      double[][] inputs =
          Arrays.stream(residuals)
              .mapToObj(residual -> input(residual, known))
              .toArray(double[][]::new);
      return Arrays.stream(network.predict(inputs))
          .mapToDouble(answer -> answer[THIS_CLASS] / answer[ANYTHING] * DENSITY_AT_EVEN_ODDS)
          .toArray();
    }
  }

  private static double[] input(double residual, int regime) {
    return new double[] {residual * INPUT_SCALE, regime * REGIME_SPACING};
  }

  private static Network network(int units) {
    return Network.radialBasis(2, 2, units);
  }
}
