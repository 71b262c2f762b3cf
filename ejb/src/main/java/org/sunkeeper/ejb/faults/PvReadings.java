package org.sunkeeper.ejb.faults;

import java.util.Arrays;
import java.util.function.Predicate;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.OutputAccount;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * An array's sensors around a span, each at its own times.
 *
 * @param irradianceWm2 in its plane, if need be transposed from GHI
 */
record PvReadings(
    OutputAccount output,
    Location location,
    Series irradianceWm2,
    Series moduleC,
    Series airC,
    Series voltageV,
    Series currentA) {

  PvSamples samples(TimeSpan span) {
    return samples(span, day -> true);
  }

  /** Without the days that only a meter speaks for. */
  PvSamples ofPower(TimeSpan span) {
    return samples(span, day -> !day.judged().isMeter());
  }

  private PvSamples samples(TimeSpan span, Predicate<DayOutput> wanted) {
    Series powerW =
        output.powerW(wanted).between(span.from().toEpochMilli(), span.to().toEpochMilli());
    PvSamples aligned = PvSamples.align(powerW, irradianceWm2, moduleC, airC, voltageV);
    double[] amperes = currentA.at(aligned.timesMs());
    for (DayOutput day : output.days().values()) {
      if (!day.trustsCurrent()) {
        int from = powerW.indexFrom(location.startOf(day.date()).toEpochMilli());
        Arrays.fill(
            amperes,
            from,
            powerW.indexFrom(location.startOf(day.date().plusDays(1)).toEpochMilli()),
            Double.NaN);
      }
    }
    return aligned.withElectrical(aligned.voltageV(), amperes);
  }
}
