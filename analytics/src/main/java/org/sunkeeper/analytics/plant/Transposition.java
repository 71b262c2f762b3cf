package org.sunkeeper.analytics.plant;

import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.Series;

/** From irradiance on the level to that on a tilted plane. */
public final class Transposition {
  private static final double SOLAR_CONSTANT_W_M2 = 1361;
  private static final double ALBEDO = 0.2;

  /** Lower than this, dividing by the sun's height would turn a small error into a strong beam. */
  private static final double LOWEST_SUN = 0.087;

  private Transposition() {}

  /** Erbs et al. (1982) split off the diffuse part, and Hay and Davies (1980) tilt both. */
  public static double planeWM2(double levelWM2, SunDirection sun, SunDirection normal) {
    double height = Math.max(LOWEST_SUN, sun.up());
    double clearness = Math.max(0, Math.min(1, levelWM2 / (SOLAR_CONSTANT_W_M2 * height)));
    double diffuse = levelWM2 * (sun.up() < LOWEST_SUN ? 1 : diffuseShare(clearness));
    double beam = (levelWM2 - diffuse) / height;
    double facing = Math.max(0, sun.cosineTo(normal));
    double aroundSun = beam / SOLAR_CONSTANT_W_M2;
    return beam * facing
        + diffuse * (aroundSun * facing / height + (1 - aroundSun) * (1 + normal.up()) / 2)
        + levelWM2 * ALBEDO * (1 - normal.up()) / 2;
  }

  public static Series onPlane(Series levelWM2, Location location, SunDirection normal) {
    return new Series(
        levelWM2.timesMs(),
        IntStream.range(0, levelWM2.size())
            .mapToDouble(
                i ->
                    planeWM2(
                        levelWM2.values()[i],
                        SunDirection.at(location, levelWM2.timesMs()[i]),
                        normal))
            .toArray());
  }

  private static double diffuseShare(double k) {
    if (k <= 0.22) {
      return 1 - 0.09 * k;
    }
    return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + 12.336 * k)));
  }
}
