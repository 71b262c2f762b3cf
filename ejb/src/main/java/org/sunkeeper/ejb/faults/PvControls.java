package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.controls.PowerLimit;
import org.sunkeeper.analytics.faults.strings.StringSurveyor;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.ejb.readings.OrderedLimits;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Reads how an array was steered, and the currents of its strings. */
@ApplicationScoped
public class PvControls {
  /** A site's controller need not share its limit out by rating. */
  private static final double SHARED_WITHIN = 0.3;

  @Inject Measurements measurements;
  @Inject OrderedLimits limits;

  /** What its findings depend on here. No model does. */
  static List<String> facts(Installation array) {
    return Stream.concat(
            Stream.of(
                    Quantity.POWER_LIMIT, Quantity.TRACKER_ANGLE, Quantity.WIND_SPEED, Quantity.DHI)
                .flatMap(quantity -> array.sensors(quantity).stream()),
            array.strings().stream())
        .map(sensor -> sensor.meaning() + sensor.wiring().input())
        .toList();
  }

  Controls of(Installation array, TimeSpan span) {
    PvArray nameplate = PvArrays.nameplate(array);
    boolean tracks = nameplate.mounting().tracker() != null;
    return new Controls(
        limits.of(array, span).stream().flatMap(order -> limit(order, nameplate).stream()).toList(),
        tracks ? measurements.read(array, Quantity.WIND_SPEED, span) : Series.EMPTY,
        array.sensors(Quantity.TRACKER_ANGLE).stream()
            .filter(sensor -> tracks)
            .collect(
                Collectors.toMap(
                    Sensor::key,
                    sensor -> measurements.usable(sensor, span),
                    (one, again) -> one,
                    LinkedHashMap::new)));
  }

  private static Optional<PowerLimit> limit(OrderedLimits.Order order, PvArray array) {
    if (Double.isNaN(order.watts())) {
      return Double.isNaN(order.share())
          ? Optional.of(PowerLimit.unknown(order.fromMs(), order.toMs()))
          : PowerLimit.asShare(order.fromMs(), order.toMs(), order.share(), array);
    }
    double leeway = order.shared() ? SHARED_WITHIN : 0;
    return PowerLimit.inWatts(order.fromMs(), order.toMs(), order.watts(), array)
        .map(
            limit ->
                new PowerLimit(
                    limit.fromMs(),
                    limit.toMs(),
                    (1 - leeway) * limit.leastW(),
                    (1 + leeway) * limit.mostW()));
  }

  /**
   * In several planes, a string's peers are those of its input, or else of its plane by their
   * order.
   */
  List<StringSurveyor.Measured> strings(Installation array, TimeSpan span) {
    List<Sensor> sensors = array.strings();
    List<Plane> planes =
        PvArrays.nameplate(array).mounting().planes().stream()
            .flatMap(part -> Collections.nCopies(part.strings(), part.plane()).stream())
            .toList();
    return IntStream.range(0, sensors.size())
        .mapToObj(
            at -> {
              Sensor sensor = sensors.get(at);
              String group =
                  planes.isEmpty()
                      ? ""
                      : planes.size() == sensors.size() && sensor.wiring().input().isEmpty()
                          ? planes.get(at).toString()
                          : sensor.wiring().input().isEmpty()
                              ? sensor.key()
                              : sensor.wiring().input();
              return new StringSurveyor.Measured(
                  sensor.key(), group, measurements.usable(sensor, span));
            })
        .toList();
  }
}
