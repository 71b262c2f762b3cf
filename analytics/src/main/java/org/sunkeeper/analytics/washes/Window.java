package org.sunkeeper.analytics.washes;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/** Half an hour of a stretch, from an index on. */
public record Window(Stretch stretch, int from) {

  public long startMs() {
    return stretch.timeMs(from);
  }

  public long endMs() {
    return startMs() + 1000L * Stretch.WINDOW_SECONDS;
  }

  /** Temperature counts from the window's mean, since a climate says nothing about a wash. */
  double[] series(Signal signal) {
    int to = from + Stretch.WINDOW_SECONDS / stretch.stepSeconds();
    return switch (signal) {
      case VOLTAGE -> Arrays.copyOfRange(stretch.voltage(), from, to);
      case CURRENT -> Arrays.copyOfRange(stretch.current(), from, to);
      case TEMPERATURE -> {
        double meanC = StatUtils.mean(stretch.moduleC(), from, to - from);
        double[] series = new double[to - from];
        Arrays.setAll(series, i -> stretch.moduleC()[from + i] - meanC);
        yield series;
      }
    };
  }
}
