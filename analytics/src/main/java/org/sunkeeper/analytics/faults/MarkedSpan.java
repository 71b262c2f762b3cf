package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Series;

/** A span whose class a person knows. The end is exclusive. */
public record MarkedSpan(long fromMs, long toMs, FaultClass faultClass) {

  /** The class that the marks give each of some rising times. A later mark wins over an earlier. */
  static @Nullable FaultClass[] classesAt(List<MarkedSpan> marks, long[] timesMs) {
    @Nullable FaultClass[] classes = new FaultClass[timesMs.length];
    Series times = new Series(timesMs, new double[timesMs.length]);
    for (MarkedSpan mark : marks) {
      Arrays.fill(
          classes, times.indexFrom(mark.fromMs), times.indexFrom(mark.toMs), mark.faultClass);
    }
    return classes;
  }
}
