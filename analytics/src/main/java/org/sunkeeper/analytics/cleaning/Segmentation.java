package org.sunkeeper.analytics.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Cuts the levels into the soiling intervals that straight lines fit best, at a cost for each cut.
 */
final class Segmentation {
  /** In units of squared deviations. Neighbouring days share their errors, so it is high. */
  private static final double CUT_PRICE = 28;

  /** Where rain fell, or a wash was seen or reported. */
  private static final double EXPECTED_CUT_PRICE = 8;

  private static final double LONE_DAY_PRICE = 20;

  /** Keeps the time linear in the length of the history. */
  private static final int LONGEST_PIECE = 200;

  private Segmentation() {}

  /** By optimal partitioning. A cut before an index may be expected. */
  static List<SoilingInterval> of(Levels levels, IntPredicate expected) {
    double[] cheapest = new double[levels.size() + 1];
    int[] lastCut = new int[levels.size() + 1];
    double[] prices = new double[levels.size()];
    Arrays.setAll(prices, i -> i == 0 ? 0 : expected.test(i) ? EXPECTED_CUT_PRICE : CUT_PRICE);
    for (int to = 1; to <= levels.size(); to++) {
      cheapest[to] = Double.POSITIVE_INFINITY;
      SoilingInterval.Sums sums = new SoilingInterval.Sums();
      for (int from = to - 1; from >= Math.max(0, to - LONGEST_PIECE); from--) {
        sums.add(
            (double) (levels.days[from] - levels.days[to - 1]),
            levels.values[from],
            levels.weights[from]);
        double cost =
            cheapest[from]
                + prices[from]
                + sums.misfit(SoilingInterval.Slope.ANY)
                + (to - from == 1 ? LONE_DAY_PRICE : 0);
        if (cost < cheapest[to]) {
          cheapest[to] = cost;
          lastCut[to] = from;
        }
      }
    }
    List<SoilingInterval> intervals = new ArrayList<>();
    for (int to = levels.size(); to > 0; to = lastCut[to]) {
      intervals.add(SoilingInterval.fit(levels, lastCut[to], to, SoilingInterval.Slope.ANY));
    }
    Collections.reverse(intervals);
    SoilingInterval.Slope usual = usualSlope(intervals);
    return intervals.stream()
        .map(interval -> SoilingInterval.fit(levels, interval.from(), interval.to(), usual))
        .toList();
  }

  private static SoilingInterval.Slope usualSlope(List<SoilingInterval> intervals) {
    double usual =
        Quantiles.median(
            intervals.stream()
                .flatMapToDouble(
                    interval ->
                        IntStream.range(interval.from(), interval.to())
                            .mapToDouble(i -> interval.slope()))
                .toArray());
    return new SoilingInterval.Slope(usual, 0.0008 - 0.5 * usual);
  }
}
