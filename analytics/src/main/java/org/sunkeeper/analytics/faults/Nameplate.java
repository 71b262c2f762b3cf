package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.plant.Transposition;

/** The power that a typical crystalline array of this rating gives, from physics alone. */
final class Nameplate {
  private static final double POWER_LOSS_PER_K = 0.004;
  private static final double WIRING_AND_MISMATCH = 0.98;
  private static final double INVERTER_EFFICIENCY = 0.96;
  private static final double WEAK_LIGHT_LOSS = 0.025;
  private static final double REFLECTION_LOSS = 0.04;

  private Nameplate() {}

  /** For every sample, without clipping. NaN where the irradiance is not known. */
  static double[] powerW(Scene scene, Thermometer thermometer) {
    return scene.each(
        i ->
            powerW(
                scene.plant,
                scene.irradianceWm2(i),
                thermometer.cellC(scene, i),
                scene.cosIncidence[i]));
  }

  /**
   * What an array at the scene's place gives under Haurwitz's clear sky, in the season's usual air.
   */
  static double[] clearSkyW(Scene scene, PvPlant plant) {
    SunDirection normal = plant.array().normal();
    return scene.each(
        i -> {
          SunDirection sun = new SunDirection(scene.sunEast[i], scene.sunNorth[i], scene.sunUp[i]);
          double levelWm2 = sun.up() <= 0 ? 0 : 1098 * sun.up() * Math.exp(-0.057 / sun.up());
          double planeWm2 = Transposition.planeWM2(levelWm2, sun, normal);
          return powerW(
              plant, planeWm2, Thermometer.NONE.cellC(scene, i, planeWm2), sun.cosineTo(normal));
        });
  }

  private static double powerW(
      PvPlant plant, double irradianceWm2, double cellC, double cosIncidence) {
    double ratedW =
        plant.array().ratedPowerW()
            * WIRING_AND_MISMATCH
            * (plant.alternatingCurrent() ? INVERTER_EFFICIENCY : 1);
    double suns = Math.max(0, irradianceWm2) / 1000;
    double heat = 1 - POWER_LOSS_PER_K * (cellC - 25);
    double weakLight = 1 + WEAK_LIGHT_LOSS * Math.log(Math.max(0.02, Math.min(1, suns)));
    // ASHRAE's form, held beyond 75°, where most of the light is diffuse.
    double reflection = 1 - REFLECTION_LOSS * (1 / Math.max(0.26, cosIncidence) - 1);
    return ratedW * suns * heat * weakLight * reflection;
  }
}
