package org.sunkeeper.analytics.faults.expected;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.Location;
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

  /** What the array gives under a clear sky, in the season's usual air. */
  public static double[] clearSkyW(OperatingConditions conditions) {
    return clearSkyW(conditions, conditions.array().facing(), conditions.powerModel());
  }

  /** The same for any array at its place. */
  public static double[] clearSkyW(
      OperatingConditions conditions, Facing facing, PvPowerModel model) {
    return conditions.each(
        i ->
            clearSkyW(
                conditions.location(), conditions.timeMs(i), conditions.sun(i), facing, model));
  }

  /** At one moment. */
  public static double clearSkyW(
      Location location, long timeMs, SunDirection sun, Facing facing, PvPowerModel model) {
    return facing.sum(
        sun,
        normal -> {
          double poaWm2 = OperatingConditions.clearSkyWm2(sun, normal, timeMs);
          return model.powerW(
              poaWm2,
              CellTemperatureModel.usualCellC(location, timeMs, poaWm2),
              sun.cosineTo(normal));
        });
  }
}
