package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Where clouds part an array's power from its sensor, they can do so for days. A small loss there
 * counts only once it has held in steady sun.
 */
final class PassingClouds {
  /** An array that scatters less than this under clouds lies close to its sensor. */
  private static final double FELT_FROM_DEVIATION = 0.045;

  private static final double BEYOND_CLOUDS_DEVIATIONS = 4;
  private static final double LEAST_BEYOND_CLOUDS = 0.35;

  /**
   * What it must have lost in steady sun, in hours of the whole array: a fifth of it for three
   * hours.
   */
  private static final double STEADY_LOSS_HOURS = 0.55;

  private PassingClouds() {}

  /**
   * The share is that of the healthy power, and the deviation that of its logarithm under a broken
   * sky.
   */
  static SampleClasses forgiven(
      SampleFilter filter, IntToDoubleFunction share, double deviation, SampleClasses found) {
    if (deviation < FELT_FROM_DEVIATION) {
      return found;
    }
    OperatingConditions conditions = filter.conditions();
    FaultClass[] names = found.names();
    IntPredicate partial = i -> filter.passes(i) && found.at(i).state().isFault();
    for (int[] loss : Groups.consecutive(found.judged(), partial::test)) {
      double size = 1 - Quantiles.median(Arrays.stream(loss).mapToDouble(share).toArray());
      int[] steady =
          Arrays.stream(loss)
              .filter(
                  i ->
                      !conditions.isSkyBroken(i)
                          && conditions.lightBand(i) > 0
                          && conditions.irradianceWm2(i) >= LIGHT.clear().leastWm2()
                          && share.applyAsDouble(i) < 1 - size / 2
                          && !filter.mayBeShaded(i))
              .toArray();
      if (partial.test(loss[0])
          && size
              < Math.max(LEAST_BEYOND_CLOUDS, 1 - Math.exp(-BEYOND_CLOUDS_DEVIATIONS * deviation))
          && size * conditions.lengthMs(steady)
              < STEADY_LOSS_HOURS * Duration.ofHours(1).toMillis()) {
        Arrays.stream(loss).forEach(i -> names[i] = FaultClass.NOT_JUDGED);
      }
    }
    return found.renamed(names);
  }
}
