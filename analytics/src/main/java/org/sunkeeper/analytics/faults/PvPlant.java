package org.sunkeeper.analytics.faults;

import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.conditions.SampleColumns;
import org.sunkeeper.analytics.faults.shape.ShapeCheck;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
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

  /** What its surveys, oldest first, show of a stalled tracker or a loss in one plane. */
  @Internal
  public ShapeCheck shapeOf(List<DaySurvey> surveys) {
    return ShapeCheck.of(surveys, array, location, powerModel());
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
