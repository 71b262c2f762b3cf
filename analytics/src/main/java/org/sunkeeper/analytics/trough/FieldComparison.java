package org.sunkeeper.analytics.trough;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Quantiles;

/** Like loops on one day, by the heat that a square metre of mirror gave. It needs no DNI. */
public final class FieldComparison {
  /** Of two loops, either might be the odd one. */
  static final int FEWEST_LOOPS = 3;

  private static final double ODD_BELOW = 0.96;

  /** Mirrors do not differ this much. A loop that gets less than its share of the flow does. */
  private static final double ODD_ABOVE = 1.25;

  private static final double WORKING_FROM_W_M2 = 60;
  private static final int FEWEST_QUARTERS = 4;

  private FieldComparison() {}

  /**
   * Each loop's heat over the median loop's, in the quarter hours in which both worked. NaN for a
   * loop with too few of those.
   */
  public static double[] shares(List<Loop> loops, List<Optional<LoopDay>> days) {
    List<double[]> gainsWM2 =
        IntStream.range(0, loops.size())
            .mapToObj(
                i ->
                    days.get(i)
                        .filter(day -> day.doubt() == null)
                        .map(
                            day ->
                                MathArrays.scale(
                                    1 / loops.get(i).mirrorAreaM2(), day.heat().quartersW()))
                        .orElse(new double[0]))
            .toList();
    double[] medianWM2 = new double[gainsWM2.stream().mapToInt(one -> one.length).max().orElse(0)];
    Arrays.setAll(
        medianWM2,
        at -> {
          double[] running =
              gainsWM2.stream()
                  .filter(one -> at < one.length && !Double.isNaN(one[at]))
                  .mapToDouble(one -> one[at])
                  .toArray();
          return running.length < FEWEST_LOOPS ? Double.NaN : Quantiles.median(running);
        });
    return gainsWM2.stream().mapToDouble(own -> share(own, medianWM2)).toArray();
  }

  private static double share(double[] ownWM2, double[] medianWM2) {
    int[] both =
        IntStream.range(0, ownWM2.length)
            .filter(at -> medianWM2[at] >= WORKING_FROM_W_M2 && !Double.isNaN(ownWM2[at]))
            .toArray();
    return both.length < FEWEST_QUARTERS
        ? Double.NaN
        : Arrays.stream(both).mapToDouble(at -> ownWM2[at]).sum()
            / Arrays.stream(both).mapToDouble(at -> medianWM2[at]).sum();
  }

  /** The index of the loop that stands out most, if any does. */
  public static OptionalInt oddOne(double[] shares) {
    return IntStream.range(0, shares.length)
        .filter(i -> shares[i] <= ODD_BELOW || shares[i] >= ODD_ABOVE)
        .boxed()
        .sorted(Comparator.comparing(i -> -Math.abs(shares[i] - 1)))
        .mapToInt(i -> i)
        .findFirst();
  }
}
