package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.conditions.SampleColumns;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * An array in its place.
 *
 * @param alternatingCurrent whether its power is measured after the inverter
 */
public record PvPlant(
    PvArray array, Location location, boolean alternatingCurrent, Datasheet datasheet) {
  public PvPlant(PvArray array, Location location, boolean alternatingCurrent) {
    this(array, location, alternatingCurrent, Datasheet.USUAL);
  }

  PvPowerModel powerModel() {
    return new PvPowerModel(array.ratedPowerW(), datasheet.powerPerK(), alternatingCurrent);
  }

  OperatingConditions conditions(PvSamples samples) {
    return new OperatingConditions(
        array,
        location,
        powerModel(),
        new SampleColumns(
            samples.timesMs(),
            samples.powerW(),
            samples.irradianceWm2(),
            samples.moduleC(),
            samples.airC(),
            samples.voltageV(),
            samples.currentA()));
  }
}
