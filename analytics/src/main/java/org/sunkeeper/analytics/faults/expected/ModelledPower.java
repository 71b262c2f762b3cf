package org.sunkeeper.analytics.faults.expected;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** The PV power model at every sample, without clipping and with nothing learned. */
@Internal
public final class ModelledPower {
  private ModelledPower() {}

  /** NaN where the irradiance is not known. */
  public static double[] powerW(OperatingConditions conditions, CellTemperatureModel temperature) {
    return powerW(conditions, temperature, conditions.powerModel());
  }

  static double[] powerW(
      OperatingConditions conditions, CellTemperatureModel temperature, PvPowerModel model) {
    return conditions.each(
        i ->
            model.powerW(
                conditions.irradianceWm2(i),
                temperature.cellC(conditions, i),
                conditions.cosIncidence(i)));
  }

  /** What any array at this place gives under a clear sky, in the season's usual air. */
  public static double[] clearSkyW(
      OperatingConditions conditions, SunDirection normal, PvPowerModel model) {
    return conditions.each(
        i -> {
          SunDirection sun = conditions.sun(i);
          double poaWm2 = OperatingConditions.clearSkyWm2(sun, normal, conditions.timeMs(i));
          return model.powerW(
              poaWm2, CellTemperatureModel.NONE.cellC(conditions, i, poaWm2), sun.cosineTo(normal));
        });
  }
}
