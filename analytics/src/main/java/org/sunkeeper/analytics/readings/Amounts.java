package org.sunkeeper.analytics.readings;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;

/** Energy in intervals that follow one another, with gaps between them where it is not known. */
@Internal
public record Amounts(long[] startsMs, long[] endsMs, double[] wh) {
  public static final Amounts NONE = new Amounts(new long[0], new long[0], new double[0]);

  public int size() {
    return wh.length;
  }

  public Amounts where(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    return new Amounts(
        Arrays.stream(kept).mapToLong(i -> startsMs[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> endsMs[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> wh[i]).toArray());
  }

  /** The trapezoids between samples of power. Nothing is invented across a gap. */
  public static Amounts ofPower(Series powerW) {
    long[] timesMs = powerW.timesMs();
    int count = Math.max(0, timesMs.length - 1);
    Steps steps = new Steps(timesMs);
    double[] wh = new double[count];
    Arrays.setAll(wh, i -> steps.valueHours(powerW.values(), i));
    return new Amounts(
            Arrays.copyOf(timesMs, count),
            Arrays.copyOfRange(timesMs, timesMs.length - count, timesMs.length),
            wh)
        .where(i -> !Double.isNaN(wh[i]));
  }

  /** At each interval's middle. */
  public Series meanPowerW() {
    return new Series(
        IntStream.range(0, size()).mapToLong(i -> (startsMs[i] + endsMs[i]) / 2).toArray(),
        IntStream.range(0, size()).mapToDouble(i -> wh[i] * 3.6e6 / lengthMs(i)).toArray());
  }

  public long lengthMs(int i) {
    return endsMs[i] - startsMs[i];
  }
}
