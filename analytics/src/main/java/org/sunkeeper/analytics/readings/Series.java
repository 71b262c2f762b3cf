package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;

/** Values at strictly rising times, in milliseconds since 1970. NaN is a value not to be used. */
public record Series(long[] timesMs, double[] values) {
  public static final Series EMPTY = new Series(new long[0], new double[0]);

  /** A slower sensor is not interpolated across a longer silence than this. */
  private static final long LONGEST_INTERPOLATION_MS = Duration.ofMinutes(65).toMillis();

  private static final long NEAR_MS = Duration.ofMinutes(1).toMillis();

  public Series {
    if (timesMs.length != values.length) {
      throw new IllegalArgumentException("A series needs one value for each time");
    }
  }

  public int size() {
    return timesMs.length;
  }

  /** The index of the first sample at or after a time. */
  public int indexFrom(long timeMs) {
    int found = Arrays.binarySearch(timesMs, timeMs);
    return found >= 0 ? found : -found - 1;
  }

  public Series between(long fromMs, long toMs) {
    int from = indexFrom(fromMs);
    int to = Math.max(from, indexFrom(toMs));
    return new Series(Arrays.copyOfRange(timesMs, from, to), Arrays.copyOfRange(values, from, to));
  }

  public Series map(DoubleUnaryOperator conversion) {
    return new Series(timesMs, Arrays.stream(values).map(conversion).toArray());
  }

  /** Without the values that are not to be used. */
  public Series usable() {
    if (Arrays.stream(values).noneMatch(Double::isNaN)) {
      return this;
    }
    int[] kept = IntStream.range(0, size()).filter(i -> !Double.isNaN(values[i])).toArray();
    return new Series(
        Arrays.stream(kept).mapToLong(i -> timesMs[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
  }

  /** The mean of each interval that has usable values, at their mean time. */
  @Internal
  public Series meansOver(long intervalMs) {
    Series usable = usable();
    long[] middlesMs = new long[usable.size()];
    double[] means = new double[usable.size()];
    int count = 0;
    for (int from = 0; from < usable.size(); count++) {
      long startMs = Math.floorDiv(usable.timesMs[from], intervalMs) * intervalMs;
      int to = from;
      long sinceMs = 0;
      for (; to < usable.size() && usable.timesMs[to] < startMs + intervalMs; to++) {
        sinceMs += usable.timesMs[to] - startMs;
        means[count] += usable.values[to];
      }
      middlesMs[count] = startMs + sinceMs / (to - from);
      means[count] /= to - from;
      from = to;
    }
    return new Series(Arrays.copyOf(middlesMs, count), Arrays.copyOf(means, count));
  }

  /** The nearest value at each of some rising times, or NaN where none is within reach. */
  public double[] nearest(long[] otherTimesMs, long reachMs) {
    double[] result = new double[otherTimesMs.length];
    int at = 0;
    for (int i = 0; i < result.length; i++) {
      while (at + 1 < size() && timesMs[at + 1] - otherTimesMs[i] < otherTimesMs[i] - timesMs[at]) {
        at++;
      }
      result[i] =
          at < size() && Math.abs(timesMs[at] - otherTimesMs[i]) <= reachMs
              ? values[at]
              : Double.NaN;
    }
    return result;
  }

  /** The product with another sensor's values, at this one's times. */
  public Series times(Series other) {
    double[] product = other.at(timesMs);
    Arrays.setAll(product, i -> product[i] * values[i]);
    return new Series(timesMs, product);
  }

  /** The sum of parts of a whole. It is not known where any part is not. */
  public static Series sum(List<Series> parts) {
    return combine(parts, DoubleStream::sum);
  }

  /** The mean of those sensors that have a value. */
  public static Series mean(List<Series> alike) {
    return combine(
        alike, values -> values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN));
  }

  private static Series combine(List<Series> all, ToDoubleFunction<DoubleStream> combination) {
    long[] timesMs =
        all.stream()
            .flatMapToLong(series -> Arrays.stream(series.timesMs))
            .sorted()
            .distinct()
            .toArray();
    List<double[]> aligned = all.stream().map(series -> series.at(timesMs)).toList();
    double[] values = new double[timesMs.length];
    Arrays.setAll(
        values, i -> combination.applyAsDouble(aligned.stream().mapToDouble(one -> one[i])));
    return new Series(timesMs, values);
  }

  /** This series at another sensor's rising times: interpolated, and NaN inside its gaps. */
  public double[] at(long[] otherTimesMs) {
    double[] result = new double[otherTimesMs.length];
    Steps steps = new Steps(timesMs);
    int next = 0;
    for (int i = 0; i < result.length; i++) {
      while (next < size() && timesMs[next] < otherTimesMs[i]) {
        next++;
      }
      result[i] = valueAt(otherTimesMs[i], next, steps);
    }
    return result;
  }

  private double valueAt(long timeMs, int next, Steps steps) {
    long afterMs = next < size() ? timesMs[next] - timeMs : Long.MAX_VALUE;
    long beforeMs = next > 0 ? timeMs - timesMs[next - 1] : Long.MAX_VALUE;
    if (afterMs == 0) {
      return values[next];
    }
    if (next > 0 && steps.isRegular(next - 1) && beforeMs + afterMs <= LONGEST_INTERPOLATION_MS) {
      return values[next - 1] + (values[next] - values[next - 1]) * beforeMs / (beforeMs + afterMs);
    }
    if (Math.min(beforeMs, afterMs) <= NEAR_MS) {
      return values[beforeMs < afterMs ? next - 1 : next];
    }
    return Double.NaN;
  }

  /** Of pieces that follow one another in time. */
  @Internal
  public static Series concat(List<Series> pieces) {
    return pieces.size() == 1
        ? pieces.get(0)
        : new Series(
            pieces.stream().flatMapToLong(piece -> Arrays.stream(piece.timesMs)).toArray(),
            pieces.stream().flatMapToDouble(piece -> Arrays.stream(piece.values)).toArray());
  }
}
