package org.sunkeeper.analytics.faults.reference;

import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** Another array's power, as a reference for this one's. */
@Internal
public record NeighbourPower(PvArray array, PvPowerModel model, Series powerW) {
  /** What an array would give if it did as well as the better half of its neighbours. */
  public static double[] referenceW(
      OperatingConditions conditions, double[] clearW, List<NeighbourPower> neighbours) {
    List<double[]> each =
        neighbours.stream().map(one -> one.suggestedW(conditions, clearW)).toList();
    return conditions.each(
        i -> {
          double[] known =
              each.stream().mapToDouble(one -> one[i]).filter(Double::isFinite).sorted().toArray();
          return known.length == 0 ? Double.NaN : known[known.length / 2];
        });
  }

  /** Under cloud the light comes from everywhere, and the way that an array faces matters less. */
  double[] suggestedW(OperatingConditions conditions, double[] clearW) {
    double[] measuredW = powerW.at(conditions.timesMs());
    double[] ownClearW = ModelledPower.clearSkyW(conditions, array.facing(), model);
    double size = conditions.array().ratedPowerW() / array.ratedPowerW();
    double limitW = array.inverterLimitW().orElse(Double.POSITIVE_INFINITY);
    return conditions.each(
        i -> {
          double directness = Math.max(0, Math.min(1, (measuredW[i] / ownClearW[i] - 0.3) / 0.5));
          return measuredW[i] >= FILTER.clippedFromShare() * limitW
              ? Double.NaN
              : measuredW[i] * size * Math.pow(clearW[i] / size / ownClearW[i], directness);
        });
  }
}
