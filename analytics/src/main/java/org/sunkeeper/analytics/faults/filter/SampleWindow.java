package org.sunkeeper.analytics.faults.filter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;

/**
 * The samples of at most five minutes that pass the filter, which a decoder takes as one. Its
 * weight is its length, so that a fast logger is no more convincing than a slow one.
 *
 * @param samples their indexes
 */
@Internal
public record SampleWindow(int[] samples, boolean clipped, float weight) {
  private static final long LENGTH_MS = Duration.ofMinutes(5).toMillis();
  private static final double FULL_WEIGHT_MS = Duration.ofMinutes(15).toMillis();

  /** One reading is one reading, however long a slow logger waits for the next. */
  private static final double HEAVIEST = 2;

  public static List<SampleWindow> of(SampleFilter filter, OperatingConditions.Day day) {
    OperatingConditions conditions = filter.conditions();
    int[] judged = day.indexes().filter(filter::passes).toArray();
    List<SampleWindow> windows = new ArrayList<>();
    int from = 0;
    while (from < judged.length) {
      long endMs = (conditions.timeMs(judged[from]) / LENGTH_MS + 1) * LENGTH_MS;
      int to = from + 1;
      while (to < judged.length && conditions.timeMs(judged[to]) < endMs) {
        to++;
      }
      int[] samples = Arrays.copyOfRange(judged, from, to);
      long spanMs = conditions.lengthMs(samples);
      windows.add(
          new SampleWindow(
              samples,
              filter.isClipped(samples[samples.length / 2]),
              (float) Math.min(HEAVIEST, (spanMs == 0 ? LENGTH_MS : spanMs) / FULL_WEIGHT_MS)));
      from = to;
    }
    return windows;
  }

  /** The sample whose light stands for the window's. */
  public int middle() {
    return samples[samples.length / 2];
  }
}
