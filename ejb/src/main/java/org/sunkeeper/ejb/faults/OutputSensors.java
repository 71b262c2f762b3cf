package org.sunkeeper.ejb.faults;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sunkeeper.analytics.output.OutputSensor;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.IdleCurrent;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.readings.CheckedReadings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** An array's sensors of output, as its account needs them. */
final class OutputSensors {
  static final List<Quantity> METERS = List.of(Quantity.ENERGY_COUNTER, Quantity.INTERVAL_ENERGY);

  private OutputSensors() {}

  /** Voltage times current goes by the current. */
  static Quantity quantityOf(Source source) {
    return switch (source) {
      case COUNTER -> Quantity.ENERGY_COUNTER;
      case INTERVAL_ENERGY -> Quantity.INTERVAL_ENERGY;
      case AC_POWER -> Quantity.AC_POWER;
      case DC_POWER -> Quantity.DC_POWER;
      case DC_PRODUCT -> Quantity.DC_CURRENT;
    };
  }

  /** Those that it has sensors for. */
  static List<Source> sources(Installation array) {
    return Arrays.stream(Source.values())
        .filter(
            source ->
                PvArrays.has(array, quantityOf(source))
                    && (source != Source.DC_PRODUCT || PvArrays.has(array, Quantity.DC_VOLTAGE)))
        .toList();
  }

  /**
   * @param read it is asked once for each sensor
   * @param beginning when a sensor that is one of several began, if it has
   */
  static List<OutputSensor> of(
      Installation array,
      Function<Sensor, CheckedReadings> read,
      Function<Sensor, Optional<Instant>> beginning) {
    List<OutputSensor> all = new ArrayList<>();
    for (Source source : sources(array)) {
      List<Sensor> parts = array.sensors(quantityOf(source));
      List<Series> voltagesV =
          source == Source.DC_PRODUCT ? voltagesV(array, parts.size(), read) : List.of();
      for (int at = 0; at < parts.size(); at++) {
        Sensor sensor = parts.get(at);
        long sinceMs =
            parts.size() == 1
                ? 0
                : beginning.apply(sensor).map(Instant::toEpochMilli).orElse(Long.MAX_VALUE);
        CheckedReadings checked = read.apply(sensor);
        all.add(
            source.isMeter()
                ? new OutputSensor.Meter(sensor.key(), source, sinceMs, checked.counted())
                : new OutputSensor.Power(
                    sensor.key(),
                    source,
                    sinceMs,
                    source == Source.DC_PRODUCT
                        ? IdleCurrent.asZero(checked.usable()).times(voltagesV.get(at))
                        : checked.usable(),
                    Math.abs(sensor.habits().wrapsAt() * sensor.conversion().factor())));
      }
    }
    return all;
  }

  /** For each current its own, where there are as many. Otherwise they share the mean. */
  private static List<Series> voltagesV(
      Installation array, int currents, Function<Sensor, CheckedReadings> read) {
    List<Series> each =
        array.sensors(Quantity.DC_VOLTAGE).stream()
            .map(sensor -> read.apply(sensor).usable())
            .toList();
    return each.size() == currents
        ? each
        : Collections.nCopies(currents, each.size() == 1 ? each.get(0) : Series.mean(each));
  }
}
