package org.sunkeeper.analytics.faults.conditions;

import org.sunkeeper.analytics.Internal;

/**
 * How much light it takes to tell anything, as POA irradiance.
 *
 * @param darkBelowWm2 below this, under a low sun, an array may sleep
 * @param judgedFromWm2 below this, sensors and inverters are too far from linear
 * @param fair the least for a fair view of the array's health
 * @param clear the least for a clear one
 */
@Internal
public record LightTuning(double darkBelowWm2, double judgedFromWm2, Band fair, Band clear) {

  public static final LightTuning LIGHT =
      new LightTuning(
          /* darkBelowWm2= */ 20,
          /* judgedFromWm2= */ 100,
          /* fair= */ new Band(200, 0.3, 0.17),
          /* clear= */ new Band(400, 0.5, 0.25));

  public record Band(double leastWm2, double leastCosAoi, double leastCosZenith) {}
}
