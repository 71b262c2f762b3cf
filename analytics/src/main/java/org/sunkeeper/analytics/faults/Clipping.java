package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/** Finds the inverter's limit. Power held there is real, and is no fault. */
final class Clipping {
  private static final double FLAT_WITHIN = 0.005;
  private static final int FEWEST_FLAT_SAMPLES = 8;

  /** A lower flat top is more likely a stuck reading or a fault than an inverter's rating. */
  private static final double LOWEST_SHARE_OF_RATING = 0.5;

  private Clipping() {}

  /** The registered limit, or else a flat top that power keeps while the light goes on rising. */
  static double limitW(Scene scene, double[] expectedW) {
    PvArray array = scene.plant.array();
    if (array.inverterLimitW().isPresent()) {
      return array.inverterLimitW().getAsDouble();
    }
    double[] lit =
        Arrays.stream(scene.samples.powerW())
            .filter(powerW -> powerW > LOWEST_SHARE_OF_RATING * array.ratedPowerW())
            .toArray();
    double topW = Quantiles.of(lit, 0.98);
    double[] expectedAtTop =
        IntStream.range(0, scene.size())
            .filter(i -> Math.abs(scene.powerW(i) / topW - 1) <= FLAT_WITHIN)
            .mapToDouble(i -> expectedW[i])
            .toArray();
    boolean flatTop =
        expectedAtTop.length >= Math.max(FEWEST_FLAT_SAMPLES, 0.05 * lit.length)
            && Quantiles.of(lit, 0.995) <= topW * (1 + 2 * FLAT_WITHIN)
            && Quantiles.of(expectedAtTop, 0.9) > 1.04 * Quantiles.of(expectedAtTop, 0.1);
    return flatTop ? topW : Double.POSITIVE_INFINITY;
  }
}
