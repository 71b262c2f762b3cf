package org.sunkeeper.analytics.faults.conditions;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.solar.CellTemperature;

/** Where the temperature of the cells comes from, best first. Models store these names. */
@Internal
public enum CellTemperatureModel {
  MODULE,
  AIR,
  /** No sensor: the usual air temperature for the latitude and season. */
  NONE;

  private static final double MODULE_OVER_AIR_K_PER_WM2 = 0.025;

  private static final double FREEZING_C = 1;

  /** A transmitter without its supply reads the bottom of its range. */
  private static final double UNPOWERED_C = -40;

  private static final double SETTLING_C = 4;
  private static final double SOMETIMES_FREEZING_C = 16;
  private static final double ENOUGH_COVERAGE = 0.8;
  private static final double MS_PER_YEAR = 365.2425 * 86_400_000;
  private static final double COLDEST_PART_OF_YEAR = 20 / 365.0;

  /** The best source that covers most of the daylight. */
  public static CellTemperatureModel bestFor(OperatingConditions conditions) {
    int[] lit =
        IntStream.range(0, conditions.size())
            .filter(i -> conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2())
            .toArray();
    for (CellTemperatureModel source : List.of(MODULE, AIR)) {
      long covered = Arrays.stream(lit).filter(i -> source.covers(conditions, i)).count();
      if (covered > 0 && covered >= ENOUGH_COVERAGE * lit.length) {
        return source;
      }
    }
    return NONE;
  }

  public boolean covers(OperatingConditions conditions, int i) {
    return switch (this) {
      case MODULE -> !Double.isNaN(conditions.moduleC(i));
      case AIR -> !Double.isNaN(conditions.airC(i));
      case NONE -> true;
    };
  }

  /** Cold enough for snow to lie. Without a thermometer, whether the season ever is. */
  public static boolean maySnow(OperatingConditions conditions, int i) {
    if (MODULE.covers(conditions, i) || AIR.covers(conditions, i)) {
      return (conditions.moduleC(i) <= FREEZING_C && conditions.moduleC(i) > UNPOWERED_C)
          || conditions.airC(i) <= FREEZING_C;
    }
    return usualAirC(conditions, i) <= SOMETIMES_FREEZING_C;
  }

  /** Whether a thermometer shows that snow may be settling. */
  public static boolean isNearFreezing(OperatingConditions conditions, int i) {
    return conditions.moduleC(i) <= SETTLING_C || conditions.airC(i) <= FREEZING_C;
  }

  public double cellC(OperatingConditions conditions, int i) {
    return cellC(conditions, i, Math.max(0, conditions.irradianceWm2(i)));
  }

  /** By Ross's linear model for an open rack. A missing value falls back to the next source. */
  public double cellC(OperatingConditions conditions, int i, double irradiance) {
    double moduleC;
    if (this == MODULE && covers(conditions, i)) {
      moduleC = conditions.moduleC(i);
    } else {
      double airC =
          this != NONE && AIR.covers(conditions, i) ? conditions.airC(i) : usualAirC(conditions, i);
      moduleC = CellTemperature.rossModuleC(irradiance, airC, MODULE_OVER_AIR_K_PER_WM2);
    }
    return CellTemperature.sandiaCellC(irradiance, moduleC);
  }

  /** In the season's usual air. */
  public static double usualCellC(Location location, long timeMs, double poaWm2) {
    return CellTemperature.sandiaCellC(
        poaWm2,
        CellTemperature.rossModuleC(
            poaWm2, usualAirC(location.latitude(), timeMs), MODULE_OVER_AIR_K_PER_WM2));
  }

  /** A rough daytime climate, good to about 10 K. Training corrects it for the site. */
  private static double usualAirC(OperatingConditions conditions, int i) {
    return usualAirC(conditions.location().latitude(), conditions.timeMs(i));
  }

  private static double usualAirC(double latitude, long timeMs) {
    double meanC = 29 - 0.55 * Math.max(0, Math.abs(latitude) - 18);
    double season = timeMs / MS_PER_YEAR - COLDEST_PART_OF_YEAR;
    return meanC - 0.25 * latitude * Math.cos(2 * Math.PI * season);
  }
}
