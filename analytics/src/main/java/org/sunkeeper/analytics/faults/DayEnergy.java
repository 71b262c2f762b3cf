package org.sunkeeper.analytics.faults;

import org.jspecify.annotations.Nullable;

/** A day's totals. A figure that the sensors cannot give is null, never zero. */
public record DayEnergy(
    double energyKwh, @Nullable Double expectedKwh, @Nullable Double performanceRatio) {

  /** Expected energy is given only where irradiance covers this share of the daylight. */
  private static final double ENOUGH_COVERAGE = 0.8;

  private static final double LEAST_INSOLATION_WH_M2 = 50;

  /** Adds up by trapezoids, and invents nothing across a gap. */
  static DayEnergy of(
      Scene scene, Scene.Day day, double[] powerW, double[] expectedW, boolean trusted) {
    double energyWh = 0;
    double comparedWh = 0;
    double expectedWh = 0;
    double insolationWhM2 = 0;
    int daylight = 0;
    int covered = 0;
    for (int i = day.from(); i < day.to(); i++) {
      double stepWh = scene.steps.valueHours(powerW, i);
      if (Double.isNaN(stepWh)) {
        continue;
      }
      energyWh += stepWh;
      double lightWhM2 = scene.steps.valueHours(scene.samples.irradianceWm2(), i);
      boolean byDay = scene.sunUp[i] > 0 || lightWhM2 > 0;
      daylight += byDay ? 1 : 0;
      if (!Double.isNaN(lightWhM2)) {
        covered += byDay ? 1 : 0;
        comparedWh += stepWh;
        insolationWhM2 += lightWhM2;
        expectedWh += scene.steps.valueHours(expectedW, i);
      }
    }
    if (!trusted || covered == 0 || covered < ENOUGH_COVERAGE * daylight) {
      return new DayEnergy(energyWh / 1000, null, null);
    }
    double ratedWh = scene.plant.array().ratedPowerW() * insolationWhM2 / 1000;
    return new DayEnergy(
        energyWh / 1000,
        expectedWh / 1000,
        insolationWhM2 < LEAST_INSOLATION_WH_M2 ? null : comparedWh / ratedWh);
  }
}
