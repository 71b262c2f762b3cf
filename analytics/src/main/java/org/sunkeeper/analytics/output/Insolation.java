package org.sunkeeper.analytics.output;

import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.ClearSky;

/**
 * What the light says of an array's energy. The irradiance sensor may be the one that is broken, so
 * it never counts against a source by itself: the clear sky must agree.
 */
final class Insolation {
  /** No array's performance ratio is higher than this over a day. */
  private static final double HIGHEST_RATIO = 1.1;

  private final Grid grid;
  private final PvArray array;
  private final Facing facing;
  private final Witness sensor;

  /** The irradiance may be empty. */
  Insolation(Grid grid, Series lightWm2, PvArray array) {
    this.grid = grid;
    this.array = array;
    facing = array.facing();
    sensor =
        new Witness(
            Source.DC_POWER, List.of(new Witness.Part("", 0, Amounts.ofPower(lightWm2), 0)), grid);
  }

  /** By the brighter of sensor and clear sky, and without a sensor by the sun's height. */
  boolean allows(Witness witness, int[] slots) {
    double mostHours =
        Arrays.stream(slots)
            .mapToDouble(
                slot ->
                    sensor.measures(slot)
                        ? Math.max(sensor.wh[slot] / 1000, clearHours(slot))
                        : grid.sunlight.mostHours(grid.startMs(slot), grid.startMs(slot + 1)))
            .sum();
    return witness.sumWh(slots)
        <= array.ratedPowerW() * (HIGHEST_RATIO * mostHours + CrossCheck.SLACK_HOURS)
            + witness.resolutionWh;
  }

  /** The performance ratio of some energy. The clear sky stands in where the sensor cannot fit. */
  double performanceRatio(double wh, int[] slots) {
    double fullLoadHours = wh / array.ratedPowerW();
    double clear = Arrays.stream(slots).mapToDouble(this::clearHours).sum();
    double measured =
        Arrays.stream(slots)
            .mapToDouble(slot -> sensor.measures(slot) ? sensor.wh[slot] / 1000 : clearHours(slot))
            .sum();
    return fullLoadHours
        / (fullLoadHours <= HIGHEST_RATIO * measured ? measured : Math.max(measured, clear));
  }

  private double clearHours(int slot) {
    long timeMs = grid.startMs(slot) + Grid.SLOT_MS / 2;
    SunDirection sun = SunDirection.at(grid.location, timeMs);
    return facing.sum(
            sun,
            normal -> Transposition.poaWm2(ClearSky.haurwitzGhiWm2(sun.up()), sun, normal, timeMs))
        / 1000
        * Grid.SLOT_HOURS;
  }
}
