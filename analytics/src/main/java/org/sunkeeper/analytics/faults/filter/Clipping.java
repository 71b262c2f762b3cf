package org.sunkeeper.analytics.faults.filter;

import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/** Finds the inverter's limit. Power held there is real, and is no fault. */
@Internal
public final class Clipping {

  private Clipping() {}

  /** The registered limit, or else a flat top that power keeps while the light goes on rising. */
  public static double limitW(OperatingConditions conditions, double[] expectedW) {
    PvArray array = conditions.array();
    if (array.inverterLimitW().isPresent()) {
      return array.inverterLimitW().getAsDouble();
    }
    double[] lit =
        Arrays.stream(conditions.each(conditions::powerW))
            .filter(powerW -> powerW > FILTER.lowestLimitShare() * array.ratedPowerW())
            .toArray();
    double topW = Quantiles.of(lit, 0.98);
    double[] expectedAtTop =
        IntStream.range(0, conditions.size())
            .filter(i -> Math.abs(conditions.powerW(i) / topW - 1) <= FILTER.flatTopWithin())
            .mapToDouble(i -> expectedW[i])
            .toArray();
    boolean flatTop =
        expectedAtTop.length >= Math.max(FILTER.fewestFlatSamples(), 0.05 * lit.length)
            && Quantiles.of(lit, 0.995) <= topW * (1 + 2 * FILTER.flatTopWithin())
            && Quantiles.of(expectedAtTop, 0.9) > 1.04 * Quantiles.of(expectedAtTop, 0.1);
    return flatTop ? topW : Double.POSITIVE_INFINITY;
  }
}
