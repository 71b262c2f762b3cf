package org.sunkeeper.ejb.faults;

import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * An array's sensors around a span, each at its own times.
 *
 * @param irradianceWm2 in its plane, if need be worked out from the level
 */
record PvReadings(
    Series powerW,
    Series irradianceWm2,
    Series moduleC,
    Series airC,
    Series voltageV,
    Series currentA) {
  PvSamples samples(TimeSpan span) {
    PvSamples aligned =
        PvSamples.align(
            powerW.between(span.from().toEpochMilli(), span.to().toEpochMilli()),
            irradianceWm2,
            moduleC,
            airC,
            voltageV);
    return aligned.withElectrical(aligned.voltageV(), currentA.at(aligned.timesMs()));
  }
}
