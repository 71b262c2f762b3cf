package org.sunkeeper.analytics.faults;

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
    double ratedW =
        scene.plant.array().ratedPowerW()
            * WIRING_AND_MISMATCH
            * (scene.plant.alternatingCurrent() ? INVERTER_EFFICIENCY : 1);
    double[] powerW = new double[scene.size()];
    for (int i = 0; i < powerW.length; i++) {
      double suns = Math.max(0, scene.irradianceWm2(i)) / 1000;
      double heat = 1 - POWER_LOSS_PER_K * (thermometer.cellC(scene, i) - 25);
      double weakLight = 1 + WEAK_LIGHT_LOSS * Math.log(Math.max(0.02, Math.min(1, suns)));
      // ASHRAE's form, held beyond 75°, where most of the light is diffuse.
      double reflection = 1 - REFLECTION_LOSS * (1 / Math.max(0.26, scene.cosIncidence[i]) - 1);
      powerW[i] = ratedW * suns * heat * weakLight * reflection;
    }
    return powerW;
  }
}
