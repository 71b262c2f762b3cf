package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.solar.ClearSky;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** The power that a typical crystalline array of this rating gives, from physics alone. */
final class Nameplate {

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
          double planeWm2 =
              Transposition.poaWm2(ClearSky.haurwitzGhiWm2(sun.up()), sun, normal, scene.timeMs(i));
          return powerW(
              plant, planeWm2, Thermometer.NONE.cellC(scene, i, planeWm2), sun.cosineTo(normal));
        });
  }

  private static double powerW(
      PvPlant plant, double irradianceWm2, double cellC, double cosIncidence) {
    return new PvPowerModel(
            plant.array().ratedPowerW(), plant.datasheet().powerPerK(), plant.alternatingCurrent())
        .powerW(irradianceWm2, cellC, cosIncidence);
  }
}
