package org.sunkeeper.analytics.readings;

import java.time.Duration;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.Internal;

/** Fills in the readings that a sensor which sends only changes has left out. */
@Internal
public final class Holding {
  /** It takes no longer for a value to change, or else the sensor is away. */
  public static final Duration LONGEST = Duration.ofHours(26);

  private static final long STEP_MS = Duration.ofMinutes(5).toMillis();

  private Holding() {}

  /** Whether a value can have stood from one time to another. */
  public interface Rule {
    boolean holds(double value, long fromMs, long toMs);
  }

  /** With each value repeated every five minutes until the next. The last one is not prolonged. */
  public static Series held(Series changes, Rule rule) {
    LongStream.Builder timesMs = LongStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 0; i < changes.size(); i++) {
      long fromMs = changes.timesMs()[i];
      long nextMs = i + 1 < changes.size() ? changes.timesMs()[i + 1] : fromMs;
      boolean held =
          nextMs - fromMs > STEP_MS
              && nextMs - fromMs <= LONGEST.toMillis()
              && rule.holds(changes.values()[i], fromMs, nextMs);
      for (long timeMs = fromMs; timeMs == fromMs || (held && timeMs < nextMs); timeMs += STEP_MS) {
        timesMs.add(timeMs);
        values.add(changes.values()[i]);
      }
    }
    return new Series(timesMs.build().toArray(), values.build().toArray());
  }
}
