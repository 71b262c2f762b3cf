package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Lays a day's misread irradiance at the door of one sensor. */
@ApplicationScoped
public class LightDoubts {
  @Inject Measurements measurements;

  /** Of several whose mean is used, it is the one that reads most or least. */
  Optional<SensorDoubt> of(Installation array, AnalysedDay day, LightCheck light) {
    double gain = light.gain(day.date()).orElse(Double.NaN);
    long[] timesMs = day.trace().timesMs();
    if (Double.isNaN(gain)
        || timesMs.length == 0
        || (day.doubt() != Doubt.IRRADIANCE_READS_HIGH
            && day.doubt() != Doubt.IRRADIANCE_READS_LOW)) {
      return Optional.empty();
    }
    TimeSpan span = TimeSpan.of(new Days(day.date(), day.date()), array.site().location().zone());
    List<Sensor> used = Irradiances.used(array);
    return used.stream()
        .max(
            Comparator.comparingDouble(
                sensor ->
                    Arrays.stream(measurements.usable(sensor, span).usable().values())
                        .map(lightWm2 -> gain > 1 ? lightWm2 : -lightWm2)
                        .average()
                        .orElse(Double.NEGATIVE_INFINITY)))
        .map(
            sensor ->
                new SensorDoubt(
                    sensor.key(),
                    SensorDoubt.Kind.MISREADS_LIGHT,
                    timesMs[0],
                    timesMs[timesMs.length - 1],
                    Math.max(0, 1 + (gain - 1) * used.size())));
  }
}
