package org.sunkeeper.ejb.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.PvSimulator;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.washes.Signal;
import org.sunkeeper.analytics.washes.Signals;
import org.sunkeeper.analytics.washes.SimulatedPlant;

/**
 * Simulates what one array's logger records.
 *
 * @param origin the midnight before the demo's first start
 * @param ordersDone each of these cleans the array, so that an order can be followed to its verdict
 */
record DemoLogger(DemoSite site, DemoArray array, Instant origin, List<Instant> ordersDone) {
  private static final Duration STEP = Duration.ofMinutes(15);
  private static final int PUMP_STEP_SECONDS = 10;
  private static final double DAY_MS = Duration.ofDays(1).toMillis();
  private static final double RAINS_FOR_DAYS = 0.1;
  private static final double RAIN_MM_A_STEP = 1.2;

  Map<DemoSensor, Series> readings(Optional<Instant> newest, Instant now) {
    Instant first = origin.minus(Duration.ofDays(array.historyDays()));
    return site.isPump()
        ? ofPump(newest.map(time -> time.plusMillis(1)).orElse(first), now)
        : ofInverter(newest.map(time -> time.plus(STEP)).orElse(first), now);
  }

  private Map<DemoSensor, Series> ofInverter(Instant from, Instant to) {
    PvSamples samples =
        new PvSimulator(
                new PvPlant(array.nameplate(), site.location(), false),
                site.cloudiness(),
                site.key().hashCode())
            .simulate(from, to, STEP);
    NavigableSet<Double> cleaned = new TreeSet<>();
    Stream.concat(array.dust().washDays().stream(), site.rainDays().stream())
        .forEach(day -> cleaned.add((double) day));
    ordersDone.stream()
        .filter(origin::isBefore)
        .forEach(time -> cleaned.add(dayOf(time.toEpochMilli())));
    long[] timesMs = samples.timesMs();
    double[] powerW = samples.powerW();
    double[] voltageV = samples.voltageV();
    double[] currentA = new double[timesMs.length];
    for (int i = 0; i < timesMs.length; i++) {
      double day = dayOf(timesMs[i]);
      double soundW = powerW[i] * array.shareAt(day, cleaned);
      double voltageLeft = 1 - array.resistanceAt(day) * soundW / array.nameplate().ratedPowerW();
      currentA[i] = voltageV[i] > 0 ? soundW / voltageV[i] : 0;
      voltageV[i] *= voltageLeft;
      powerW[i] = soundW * voltageLeft;
    }
    double[] rainMm =
        Arrays.stream(timesMs)
            .mapToDouble(this::dayOf)
            .map(
                day ->
                    site.rainDays().stream()
                            .anyMatch(rainy -> day > rainy && day < rainy + RAINS_FOR_DAYS)
                        ? RAIN_MM_A_STEP
                        : 0)
            .toArray();
    return Map.of(
        DemoSensor.DC_POWER,
        new Series(timesMs, powerW),
        DemoSensor.POA_IRRADIANCE,
        new Series(timesMs, samples.irradianceWm2()),
        DemoSensor.MODULE_TEMPERATURE,
        new Series(timesMs, samples.moduleC()),
        DemoSensor.DC_VOLTAGE,
        new Series(timesMs, voltageV),
        DemoSensor.DC_CURRENT,
        new Series(timesMs, currentA),
        DemoSensor.RAIN,
        new Series(timesMs, rainMm));
  }

  private Map<DemoSensor, Series> ofPump(Instant from, Instant to) {
    Location location = site.location();
    SimulatedPlant pump = SimulatedPlant.pump(site.key().hashCode(), location, array.nameplate());
    List<Signals> days =
        new Days(location.dateOf(from.toEpochMilli()), location.dateOf(to.toEpochMilli()))
            .dates()
            .map(
                date -> {
                  boolean washed =
                      array
                          .dust()
                          .washDays()
                          .contains((int) Math.round(dayOf(location.startOf(date).toEpochMilli())));
                  return pump.day(date, PUMP_STEP_SECONDS, washed ? 1 : 0)
                      .signals()
                      .between(from.toEpochMilli(), to.toEpochMilli());
                })
            .toList();
    Function<Signal, Series> joined =
        signal ->
            new Series(
                days.stream()
                    .flatMapToLong(day -> Arrays.stream(day.of(signal).timesMs()))
                    .toArray(),
                days.stream()
                    .flatMapToDouble(day -> Arrays.stream(day.of(signal).values()))
                    .toArray());
    return Map.of(
        DemoSensor.DC_VOLTAGE,
        joined.apply(Signal.VOLTAGE),
        DemoSensor.DC_CURRENT,
        joined.apply(Signal.CURRENT),
        DemoSensor.MODULE_TEMPERATURE,
        joined.apply(Signal.TEMPERATURE));
  }

  private double dayOf(long timeMs) {
    return (timeMs - origin.toEpochMilli()) / DAY_MS;
  }
}
