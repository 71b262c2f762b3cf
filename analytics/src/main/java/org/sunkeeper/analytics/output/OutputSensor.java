package org.sunkeeper.analytics.output;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.quality.MeterAccount;
import org.sunkeeper.analytics.readings.Series;

/** One sensor of an array's output. Several of one source are parts of a whole. */
@Internal
public sealed interface OutputSensor {
  String key();

  Source source();

  /** When its first day began. It is not missed before. */
  long sinceMs();

  /**
   * Its flagged values are NaN.
   *
   * @param wrapsAtW the range of its register if someone has confirmed that it overflows, or 0
   */
  record Power(String key, Source source, long sinceMs, Series powerW, double wrapsAtW)
      implements OutputSensor {}

  record Meter(String key, Source source, long sinceMs, MeterAccount account)
      implements OutputSensor {}
}
