package org.sunkeeper.analytics.faults.conditions;

import org.sunkeeper.analytics.Internal;

/** An array's sensors at the times of its power readings. NaN is "not known". */
@Internal
public record SampleColumns(
    long[] timesMs,
    double[] powerW,
    double[] irradianceWm2,
    double[] moduleC,
    double[] airC,
    double[] voltageV,
    double[] currentA) {

  int size() {
    return timesMs.length;
  }
}
