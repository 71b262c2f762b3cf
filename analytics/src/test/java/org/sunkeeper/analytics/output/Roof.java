package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.quality.MeterAccount;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/** A 4 kW roof in Berlin, and the sensors that a test gives it. */
final class Roof {
  static final Location BERLIN = new Location(52.5, 13.4, ZoneId.of("Europe/Berlin"));
  static final LocalDate DAY = LocalDate.of(2025, 6, 18);

  private final PvArray array;
  private final List<OutputSensor> sensors = new ArrayList<>();
  private Series lightWm2 = Series.EMPTY;
  private Days span = new Days(DAY.minusDays(110), DAY.plusDays(12));

  Roof() {
    this(4000);
  }

  Roof(double ratedW) {
    array = new PvArray(10, 1, ratedW / 10, 30, 180, OptionalDouble.empty());
  }

  static long ms(LocalDate date, double hour) {
    return BERLIN.startOf(date).toEpochMilli() + Math.round(hour * 3.6e6);
  }

  /** From an hour of the usual day on. */
  static Series every(int minutes, double fromHour, double... values) {
    return new Series(
        IntStream.range(0, values.length)
            .mapToLong(i -> ms(DAY, fromHour) + i * minutes * 60_000L)
            .toArray(),
        values);
  }

  /** At the start of each date. */
  static Series dated(String dates, double... values) {
    return new Series(
        Arrays.stream(dates.split(" ")).mapToLong(date -> ms(LocalDate.parse(date), 0)).toArray(),
        values);
  }

  /** A clear day's power, every quarter of an hour for some days. */
  static Series clearW(int days, double peakW) {
    long[] timesMs = IntStream.range(0, 96 * days).mapToLong(i -> ms(DAY, i / 4.0)).toArray();
    return new Series(
        timesMs,
        Arrays.stream(timesMs)
            .mapToDouble(timeMs -> peakW * Math.max(0, SunDirection.at(BERLIN, timeMs).up()))
            .toArray());
  }

  /** What a true counter shows for some power, in kWh. */
  static Series countKwh(Series powerW, double firstKwh) {
    double[] kwh = new double[powerW.size()];
    kwh[0] = firstKwh;
    for (int i = 1; i < kwh.length; i++) {
      kwh[i] =
          kwh[i - 1]
              + (powerW.values()[i - 1] + powerW.values()[i])
                  / 2
                  * (powerW.timesMs()[i] - powerW.timesMs()[i - 1])
                  / 3.6e9;
    }
    return new Series(powerW.timesMs(), kwh).map(value -> Math.rint(value * 1000) / 1000);
  }

  static double kwh(Series powerW) {
    return Arrays.stream(Amounts.ofPower(powerW).wh()).sum() / 1000;
  }

  Quality quality(Series countsKwh) {
    return Quality.of(
        countsKwh,
        Quantity.ENERGY_COUNTER,
        Quantity.ENERGY_COUNTER.unit("kWh").orElseThrow(),
        BERLIN,
        array.ratedPowerW(),
        timeMs -> false);
  }

  Roof counter(Series countsKwh) {
    return with(
        new OutputSensor.Meter(
            "counter", Source.COUNTER, 0, quality(countsKwh).counted().orElseThrow()));
  }

  Roof amounts(Series kwh, Stamping stamping) {
    return with(
        new OutputSensor.Meter(
            "amounts",
            Source.INTERVAL_ENERGY,
            0,
            MeterAccount.ofAmounts(
                kwh.map(one -> one * 1000), stamping, array.ratedPowerW(), BERLIN)));
  }

  Roof power(String key, Source source, Series powerW) {
    return with(new OutputSensor.Power(key, source, 0, powerW, 0));
  }

  Roof ac(Series powerW) {
    return power("ac", Source.AC_POWER, powerW);
  }

  Roof with(OutputSensor sensor) {
    sensors.add(sensor);
    return this;
  }

  Roof light(Series wm2) {
    lightWm2 = wm2;
    return this;
  }

  Roof over(int days) {
    span = new Days(DAY, DAY.plusDays(days));
    return this;
  }

  OutputAccount account() {
    return new OutputAccount(
        array,
        BERLIN,
        sensors.stream().noneMatch(one -> one.source().isDc()),
        span,
        sensors,
        lightWm2);
  }

  List<DayOutput> days() {
    return List.copyOf(account().days().values());
  }

  DayOutput day() {
    return account().days().get(DAY);
  }

  static double total(List<DayOutput> days) {
    return days.stream().mapToDouble(DayOutput::kwh).filter(Double::isFinite).sum();
  }

  static List<String> doubts(List<DayOutput> days) {
    return days.stream()
        .flatMap(day -> day.doubts().stream())
        .map(one -> one.sensor() + " " + one.kind())
        .distinct()
        .toList();
  }
}
