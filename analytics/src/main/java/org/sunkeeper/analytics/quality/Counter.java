package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.Series;

/** Tells a counter's false readings from its new starts. */
final class Counter {
  private static final int LONGEST_SPIKE = 3;
  private static final long LONGEST_DIP_MS = Duration.ofHours(30).toMillis();

  private Counter() {}

  static void flag(Series read, ObjIntConsumer<Flag> flag) {
    double[] values = read.values();
    int last = 0;
    int at = 1;
    while (at < values.length) {
      boolean fell = values[at] < values[last];
      int next = fell ? endOfDip(read, values[last], at) : endOfSpike(values, values[last], at);
      IntStream.range(at, next).forEach(i -> flag.accept(fell ? Flag.COUNTER_DIP : Flag.SPIKE, i));
      if (fell && next == at) {
        flag.accept(Flag.COUNTER_RESET, at);
      }
      last = next;
      at = next + 1;
    }
  }

  /** A dip stays at one value, or is a single reading. A new count climbs. */
  private static int endOfDip(Series read, double before, int from) {
    double[] values = read.values();
    int to = from + 1;
    while (to < values.length
        && values[to] == values[from]
        && read.timesMs()[to] - read.timesMs()[from] <= LONGEST_DIP_MS) {
      to++;
    }
    return to < values.length && values[to] >= before ? to : from;
  }

  /** After a spike the count goes on from near where it was. */
  private static int endOfSpike(double[] values, double before, int from) {
    for (int to = from + 1; to <= from + LONGEST_SPIKE && to < values.length; to++) {
      if (values[to] < values[to - 1]) {
        // A daily count that has just begun falls back to its start too.
        return before > 0
                && values[to] >= before
                && values[to] - before < (values[from] - before) / 2
            ? to
            : from;
      }
    }
    return from;
  }
}
