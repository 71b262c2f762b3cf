package org.sunkeeper.analytics.faults.controls;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.readings.Series;

/** Finds the samples at which an array was held below its inverter's limit. */
@Internal
public final class Curtailment {
  /** How closely a controller keeps a limit, as a share of it and of the rated power. */
  private static final double KEPT_WITHIN = 0.05;

  private static final double KEPT_WITHIN_RATING = 0.012;
  private static final double LOWEST_INVERTER_EFFICIENCY = 0.92;

  private Curtailment() {}

  /**
   * By the known limits. Power far below one has another cause, and far above it has not obeyed.
   */
  public static BitSet ordered(OperatingConditions conditions, List<PowerLimit> limits) {
    BitSet held = new BitSet();
    Series power = new Series(conditions.timesMs(), conditions.each(conditions::powerW));
    double slackW = KEPT_WITHIN_RATING * conditions.array().ratedPowerW();
    double toMeasured =
        conditions.powerModel().alternatingCurrent() ? 1 : 1 / LOWEST_INVERTER_EFFICIENCY;
    for (PowerLimit limit : limits) {
      IntStream.range(power.indexFrom(limit.fromMs()), power.indexFrom(limit.toMs()))
          .filter(
              i ->
                  conditions.sunUp(i) > 0
                      && power.values()[i] >= (1 - KEPT_WITHIN) * limit.leastW() - slackW
                      && power.values()[i]
                          <= (1 + KEPT_WITHIN) * limit.mostW() * toMeasured + slackW)
          .forEach(held::set);
    }
    return held;
  }
}
