package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/**
 * A span whose class a person knows. The end is exclusive.
 *
 * @param ofEpisode whether it answers an episode. Only then does it overrule a lack of power, so
 *     that a month marked healthy keeps its outages.
 */
public record MarkedSpan(long fromMs, long toMs, FaultClass faultClass, boolean ofEpisode) {
  private static final double SAME_WITHIN = 0.06;

  public MarkedSpan(long fromMs, long toMs, FaultClass faultClass) {
    this(fromMs, toMs, faultClass, false);
  }

  /** The mark at each of some rising times. A later mark wins over an earlier. */
  static @Nullable MarkedSpan[] at(List<MarkedSpan> marks, long[] timesMs) {
    @Nullable MarkedSpan[] marked = new MarkedSpan[timesMs.length];
    Series times = new Series(timesMs, new double[timesMs.length]);
    for (MarkedSpan mark : marks) {
      Arrays.fill(marked, times.indexFrom(mark.fromMs), times.indexFrom(mark.toMs), mark);
    }
    return marked;
  }

  /**
   * Whether a fault that the readings show after an answer is still the one that was answered. One
   * that was dismissed may also have shrunk.
   */
  @Internal
  public boolean goesOn(FaultClass answered, FaultClass found, PvArray array) {
    double growth = found.lossShare(array) - answered.lossShare(array);
    boolean comparable =
        found.state().isFault()
            && found.isWithoutPower() == answered.isWithoutPower()
            && (found.state() == answered.state() || (found.isSized() && answered.isSized()));
    return comparable && growth < SAME_WITHIN && (isHealthy() || growth > -SAME_WITHIN);
  }

  boolean isHealthy() {
    return faultClass.equals(FaultClass.NORMAL);
  }
}
