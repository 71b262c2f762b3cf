package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Keeps a count of modules or strings only where the readings support one. Any other loss is an
 * underperformance, in per cent.
 */
final class LossSizes {
  private LossSizes() {}

  /**
   * The share is that of the healthy power. Each day's run of one class is sized by its own median.
   */
  static SampleClasses supported(
      SampleFilter filter, IntToDoubleFunction share, SampleClasses found) {
    OperatingConditions conditions = filter.conditions();
    FaultClass[] names = found.names();
    for (OperatingConditions.Day day : conditions.days()) {
      for (int[] run :
          Groups.consecutive(day.indexes().filter(filter::passes).toArray(), found::at)) {
        FaultClass decoded = found.at(run[0]);
        if (decoded.state() == State.UNDERPERFORMANCE || !decoded.isCountable(conditions.array())) {
          double[] shares =
              Arrays.stream(run)
                  .filter(
                      i ->
                          conditions.regime(i) == OperatingConditions.LIGHT_BANDS - 1
                              && !filter.isClipped(i)
                              && !filter.mayBeShaded(i))
                  .mapToDouble(share)
                  .toArray();
          FaultClass sized =
              FaultClass.underperformance(
                  shares.length < 3
                      ? decoded.lossShare(conditions.array())
                      : 1 - Quantiles.median(shares));
          Arrays.stream(run).forEach(i -> names[i] = sized);
        }
      }
    }
    return found.renamed(names);
  }
}
