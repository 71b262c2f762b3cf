package org.sunkeeper.analytics.readings;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/** Thins series for a chart, so that no peak and no gap is lost. */
@Internal
public final class Thinning {
  private Thinning() {}

  /** The lowest and the highest value of each bucket, at their own times. NaN marks each gap. */
  public static Series extremes(Series series, long bucketMs, IntPredicate continues) {
    LongStream.Builder timesMs = LongStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int from = 0, to = 1; from < series.size(); from = to++) {
      long bucket = Math.floorDiv(series.timesMs()[from], bucketMs);
      int lowest = from;
      int highest = from;
      for (; to < series.size() && Math.floorDiv(series.timesMs()[to], bucketMs) == bucket; to++) {
        lowest = series.values()[to] < series.values()[lowest] ? to : lowest;
        highest = series.values()[to] > series.values()[highest] ? to : highest;
      }
      IntStream.of(lowest, highest)
          .sorted()
          .distinct()
          .forEach(
              i -> {
                timesMs.add(series.timesMs()[i]);
                values.add(series.values()[i]);
              });
      if (to < series.size()
          && series.timesMs()[to] - series.timesMs()[to - 1] > bucketMs
          && !continues.test(to - 1)) {
        timesMs.add(series.timesMs()[to - 1] + 1);
        values.add(Double.NaN);
      }
    }
    return new Series(timesMs.build().toArray(), values.build().toArray());
  }

  /**
   * Of the places at which two columns are both known, evenly spread ones and those of their
   * extremes.
   */
  public static int[] pairs(double[] xs, double[] ys, int most) {
    int[] known =
        IntStream.range(0, xs.length)
            .filter(i -> !Double.isNaN(xs[i]) && !Double.isNaN(ys[i]))
            .toArray();
    int each = known.length / most + 1;
    return IntStream.concat(
            IntStream.range(0, known.length).filter(at -> at % each == 0).map(at -> known[at]),
            Stream.of(xs, ys)
                .flatMapToInt(
                    column ->
                        IntStream.of(-1, 1)
                            .flatMap(
                                sign ->
                                    Arrays.stream(known)
                                        .reduce(
                                            (one, other) ->
                                                sign * column[other] > sign * column[one]
                                                    ? other
                                                    : one)
                                        .stream())))
        .distinct()
        .toArray();
  }
}
