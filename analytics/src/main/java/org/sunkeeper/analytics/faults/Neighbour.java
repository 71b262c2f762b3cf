package org.sunkeeper.analytics.faults;

import java.util.List;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/** Another array at the site, as a witness of the weather. */
public record Neighbour(PvPlant plant, Series powerW) {
  private static final double ALIKE_FROM_COSINE = Math.cos(Math.toRadians(15));

  public static boolean areAlike(PvArray one, PvArray other) {
    return one.normal().cosineTo(other.normal()) >= ALIKE_FROM_COSINE;
  }

  /** What an array would give if it did as well as the better half of its neighbours. */
  static double[] referenceW(Scene scene, double[] clearW, List<Neighbour> neighbours) {
    List<double[]> each = neighbours.stream().map(one -> one.suggestedW(scene, clearW)).toList();
    return scene.each(
        i -> {
          double[] known =
              each.stream().mapToDouble(one -> one[i]).filter(Double::isFinite).sorted().toArray();
          return known.length == 0 ? Double.NaN : known[known.length / 2];
        });
  }

  /** Under cloud the light comes from everywhere, and the way that an array faces matters less. */
  private double[] suggestedW(Scene scene, double[] clearW) {
    double[] measuredW = powerW.at(scene.samples.timesMs());
    double[] ownClearW = Nameplate.clearSkyW(scene, plant);
    double size = scene.plant.array().ratedPowerW() / plant.array().ratedPowerW();
    double limitW = plant.array().inverterLimitW().orElse(Double.POSITIVE_INFINITY);
    return scene.each(
        i -> {
          double directness = Math.max(0, Math.min(1, (measuredW[i] / ownClearW[i] - 0.3) / 0.5));
          return measuredW[i] >= Gate.CLIPPED_FROM_SHARE * limitW
              ? Double.NaN
              : measuredW[i] * size * Math.pow(clearW[i] / size / ownClearW[i], directness);
        });
  }
}
