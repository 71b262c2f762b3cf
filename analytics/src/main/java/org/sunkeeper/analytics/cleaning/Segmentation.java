package org.sunkeeper.analytics.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/** Cuts the levels into the straight pieces that fit best, at a price for each cut. */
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
  static List<Piece> of(Levels levels, IntPredicate expected) {
    double[] cheapest = new double[levels.size() + 1];
    int[] lastCut = new int[levels.size() + 1];
    double[] prices = new double[levels.size()];
    Arrays.setAll(prices, i -> i == 0 ? 0 : expected.test(i) ? EXPECTED_CUT_PRICE : CUT_PRICE);
    for (int to = 1; to <= levels.size(); to++) {
      cheapest[to] = Double.POSITIVE_INFINITY;
      Piece.Sums sums = new Piece.Sums();
      for (int from = to - 1; from >= Math.max(0, to - LONGEST_PIECE); from--) {
        sums.add(
            (double) (levels.days[from] - levels.days[to - 1]),
            levels.values[from],
            levels.weights[from]);
        double cost =
            cheapest[from]
                + prices[from]
                + sums.misfit(Piece.Slope.ANY)
                + (to - from == 1 ? LONE_DAY_PRICE : 0);
        if (cost < cheapest[to]) {
          cheapest[to] = cost;
          lastCut[to] = from;
        }
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (int to = levels.size(); to > 0; to = lastCut[to]) {
      pieces.add(Piece.fit(levels, lastCut[to], to, Piece.Slope.ANY));
    }
    Collections.reverse(pieces);
    Piece.Slope usual = usualSlope(pieces);
    return pieces.stream()
        .map(piece -> Piece.fit(levels, piece.from(), piece.to(), usual))
        .toList();
  }

  private static Piece.Slope usualSlope(List<Piece> pieces) {
    double usual =
        Quantiles.median(
            pieces.stream()
                .flatMapToDouble(
                    piece ->
                        IntStream.range(piece.from(), piece.to()).mapToDouble(i -> piece.slope()))
                .toArray());
    return new Piece.Slope(usual, 0.0008 - 0.5 * usual);
  }
}
