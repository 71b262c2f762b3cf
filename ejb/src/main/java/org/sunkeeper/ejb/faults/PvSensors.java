package org.sunkeeper.ejb.faults;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.output.OutputAccount;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.ejb.readings.CheckedReadings;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Reads what an array's sensors have stored. */
@ApplicationScoped
public class PvSensors {
  /** Readings this far beyond a span let its first and last samples be interpolated. */
  private static final Duration MARGIN = Duration.ofHours(3);

  private static final int DAYS_PER_READ = 28;
  private static final double FLOWING_FROM_A = 0.1;

  @Inject Measurements measurements;

  /**
   * The site's days, among some, that may have readings of its output or lie between its meters'.
   */
  NavigableSet<LocalDate> outputDays(Installation array, Days among) {
    NavigableSet<LocalDate> days = new TreeSet<>();
    for (Source source : OutputSensors.sources(array)) {
      NavigableSet<LocalDate> own =
          measurements.localDays(
              array,
              OutputSensors.quantityOf(source),
              source.isMeter() ? among.widenedBy(Measurements.LONGEST_BRIDGE_DAYS) : among);
      if (source.isMeter() && !own.isEmpty()) {
        reach(array, new Days(own.first(), own.last()))
            .dates()
            .filter(among::contains)
            .forEach(days::add);
      } else {
        days.addAll(own);
      }
    }
    return days;
  }

  /** Some days, and all that its meters' intervals at their two ends reach into. */
  Days reach(Installation array, Days days) {
    Function<LocalDate, Days> around =
        date -> {
          Days near = new Days(date, date).widenedBy(1);
          TimeSpan span = TimeSpan.of(near, array.site().location().zone());
          return reach(array, near, sensor -> measurements.checked(sensor, span));
        };
    return meters(array).isEmpty()
        ? days
        : new Days(around.apply(days.first()).first(), around.apply(days.last()).last());
  }

  private static Days reach(Installation array, Days days, Function<Sensor, CheckedReadings> read) {
    return OutputAccount.reach(
        days,
        meters(array).stream().map(sensor -> read.apply(sensor).counted()).toList(),
        array.site().location());
  }

  private static List<Sensor> meters(Installation array) {
    return OutputSensors.METERS.stream()
        .flatMap(quantity -> array.sensors(quantity).stream())
        .toList();
  }

  /** The UTC days, among some, that have both power and POA irradiance. */
  NavigableSet<LocalDate> comparableDays(Installation array, Days among) {
    NavigableSet<LocalDate> days =
        OutputSensors.sources(array).stream()
            .filter(source -> !source.isMeter())
            .flatMap(
                source ->
                    measurements.days(array, OutputSensors.quantityOf(source), among).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    days.retainAll(measurements.days(Irradiances.inPlane(array), among));
    return days;
  }

  PvReadings read(Installation array, TimeSpan span) {
    TimeSpan wider = span.widenedBy(MARGIN);
    Series irradianceWm2 = irradianceWm2(array, wider);
    OutputAccount account = account(array, span, irradianceWm2);
    Series currentA = measurements.read(array, Quantity.DC_CURRENT, wider);
    return new PvReadings(
        account,
        array.site().location(),
        irradianceWm2,
        measurements.read(array, Quantity.MODULE_TEMPERATURE, wider),
        measurements.read(array, Quantity.AIR_TEMPERATURE, wider),
        voltageV(array, currentA, wider),
        currentA);
  }

  /** As if it had always had its present rating. */
  Neighbour asNeighbour(Installation array, TimeSpan span) {
    PvPlant plant = PvArrays.plant(array);
    Days days = span.days(plant.location().zone());
    List<Equipment.Period> periods = Equipment.periods(array);
    return new Neighbour(
        plant,
        periods.size() == 1
            ? account(array, span, Series.EMPTY).powerW()
            : Series.concat(
                periods.stream()
                    .filter(period -> period.days().overlaps(days))
                    .map(
                        period -> {
                          TimeSpan part = span.within(period.span());
                          double scale =
                              plant.array().ratedPowerW()
                                  / PvArrays.nameplate(period.built()).ratedPowerW();
                          return account(period.built(), part, Series.EMPTY)
                              .powerW()
                              .between(part.from().toEpochMilli(), part.to().toEpochMilli())
                              .map(watts -> watts * scale);
                        })
                    .toList()));
  }

  private Series irradianceWm2(Installation array, TimeSpan span) {
    PvArray nameplate = PvArrays.nameplate(array);
    Location location = array.site().location();
    List<Mounting.Part> planes = nameplate.mounting().planes();
    List<Sensor> used = Irradiances.used(array);
    boolean inPlane = !used.isEmpty() && used.equals(Irradiances.inPlane(array));
    if (inPlane && used.size() == planes.size()) {
      return Series.sum(
          IntStream.range(0, used.size())
              .mapToObj(
                  at ->
                      measurements
                          .usable(used.get(at), span)
                          .map(
                              lightWm2 ->
                                  lightWm2 * planes.get(at).strings() / nameplate.strings()))
              .toList());
    }
    Series measuredWm2 = measurements.mean(used, span);
    if (inPlane && planes.isEmpty()) {
      return measuredWm2;
    }
    return Transposition.fromGhi(
        inPlane ? Transposition.toGhi(measuredWm2, location, nameplate.normal()) : measuredWm2,
        measurements.read(array, Quantity.DHI, span),
        location,
        nameplate.facing());
  }

  private OutputAccount account(Installation array, TimeSpan span, Series irradianceWm2) {
    PvPlant plant = PvArrays.plant(array);
    Map<Sensor, CheckedReadings> meters =
        meters(array).stream()
            .collect(
                Collectors.toMap(sensor -> sensor, sensor -> measurements.checked(sensor, span)));
    Days days =
        reach(
            array,
            span.days(plant.location().zone()),
            sensor -> requireNonNull(meters.get(sensor)));
    TimeSpan whole = TimeSpan.of(days, plant.location().zone());
    return new OutputAccount(
        plant.array(),
        plant.location(),
        plant.alternatingCurrent(),
        days,
        OutputSensors.of(
            array,
            sensor ->
                Objects.requireNonNullElseGet(
                    meters.get(sensor), () -> measurements.checked(sensor, whole)),
            measurements::beginning),
        irradianceWm2);
  }

  /**
   * Where each input has its own pair of sensors, one without current must not pull the mean down.
   */
  private Series voltageV(Installation array, Series currentA, TimeSpan span) {
    Series meanV = measurements.read(array, Quantity.DC_VOLTAGE, span);
    int inputs = array.sensors(Quantity.DC_VOLTAGE).size();
    if (inputs < 2 || inputs != array.sensors(Quantity.DC_CURRENT).size()) {
      return meanV;
    }
    List<Series> volts = measurements.each(array, Quantity.DC_VOLTAGE, span);
    List<Series> amperes = measurements.each(array, Quantity.DC_CURRENT, span);
    double[] powerW =
        Series.sum(
                IntStream.range(0, inputs)
                    .mapToObj(at -> amperes.get(at).times(volts.get(at)))
                    .toList())
            .at(currentA.timesMs());
    double[] weightedV = meanV.at(currentA.timesMs());
    Arrays.setAll(
        weightedV,
        i ->
            currentA.values()[i] > FLOWING_FROM_A
                ? powerW[i] / currentA.values()[i]
                : weightedV[i]);
    return new Series(currentA.timesMs(), weightedV);
  }

  /** At the times that its logger gave. */
  Series intervalEnergy(Installation array, TimeSpan span) {
    return measurements.read(array, Quantity.INTERVAL_ENERGY, span);
  }

  /** A span of any length, thinned as it is read. */
  PvSamples history(Installation array, TimeSpan span) {
    return PvSamples.concat(
        Days.blocksOf(comparableDays(array, span.days(ZoneOffset.UTC)), DAYS_PER_READ).stream()
            .map(block -> TimeSpan.of(block, ZoneOffset.UTC))
            .map(block -> read(array, block).ofPower(block.within(span)).thinned())
            .toList());
  }
}
