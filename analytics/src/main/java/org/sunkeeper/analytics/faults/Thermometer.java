package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.solar.CellTemperature;

/** Where the temperature of the cells comes from, best first. */
public enum Thermometer {
  MODULE,
  AIR,
  /** No sensor: the usual air temperature for the latitude and season. */
  NONE;

  private static final double MODULE_OVER_AIR_K_PER_WM2 = 0.025;

  private static final double FREEZING_C = 1;
  private static final double OFTEN_FREEZING_C = 8;
  private static final double ENOUGH_COVERAGE = 0.8;
  private static final double MS_PER_YEAR = 365.2425 * 86_400_000;
  private static final double COLDEST_PART_OF_YEAR = 20 / 365.0;

  /** The best source that covers most of the daylight. */
  static Thermometer bestFor(Scene scene) {
    int[] lit =
        IntStream.range(0, scene.size())
            .filter(i -> scene.irradianceWm2(i) >= Gate.JUDGED_FROM_WM2)
            .toArray();
    for (Thermometer source : List.of(MODULE, AIR)) {
      long covered = Arrays.stream(lit).filter(i -> source.covers(scene, i)).count();
      if (covered > 0 && covered >= ENOUGH_COVERAGE * lit.length) {
        return source;
      }
    }
    return NONE;
  }

  boolean covers(Scene scene, int i) {
    return switch (this) {
      case MODULE -> !Double.isNaN(scene.samples.moduleC()[i]);
      case AIR -> !Double.isNaN(scene.samples.airC()[i]);
      case NONE -> true;
    };
  }

  /** Cold enough for snow to lie. Without a thermometer, whether the season often is. */
  static boolean isFreezing(Scene scene, int i) {
    if (MODULE.covers(scene, i) || AIR.covers(scene, i)) {
      return scene.samples.moduleC()[i] <= FREEZING_C || scene.samples.airC()[i] <= FREEZING_C;
    }
    return usualAirC(scene, i) <= OFTEN_FREEZING_C;
  }

  double cellC(Scene scene, int i) {
    return cellC(scene, i, Math.max(0, scene.irradianceWm2(i)));
  }

  /** By Ross's linear model for an open rack. A missing value falls back to the next source. */
  double cellC(Scene scene, int i, double irradiance) {
    double moduleC;
    if (this == MODULE && covers(scene, i)) {
      moduleC = scene.samples.moduleC()[i];
    } else {
      double airC =
          this != NONE && AIR.covers(scene, i) ? scene.samples.airC()[i] : usualAirC(scene, i);
      moduleC = CellTemperature.rossModuleC(irradiance, airC, MODULE_OVER_AIR_K_PER_WM2);
    }
    return CellTemperature.sandiaCellC(irradiance, moduleC);
  }

  /** A rough daytime climate, good to about 10 K. Training corrects it for the site. */
  private static double usualAirC(Scene scene, int i) {
    double latitude = scene.plant.location().latitude();
    double meanC = 29 - 0.55 * Math.max(0, Math.abs(latitude) - 18);
    double season = scene.timeMs(i) / MS_PER_YEAR - COLDEST_PART_OF_YEAR;
    return meanC - 0.25 * latitude * Math.cos(2 * Math.PI * season);
  }
}
