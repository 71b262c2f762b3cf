package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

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
}
