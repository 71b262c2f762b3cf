package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.registration.CheckedDays;
import org.sunkeeper.analytics.registration.Light;
import org.sunkeeper.analytics.registration.Registration;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Holds an array's registration against its own clear days, whenever that is due. */
@ApplicationScoped
public class RegistrationChecks {
  private static final int DAYS_PER_READ = 28;

  /** Best first: a meter is coarse, and a current's sensor may drift. */
  private static final List<Source> SOURCES =
      List.of(
          Source.AC_POWER,
          Source.DC_POWER,
          Source.DC_PRODUCT,
          Source.INTERVAL_ENERGY,
          Source.COUNTER);

  @Inject Measurements measurements;

  void renew(Installation array, Days changed) {
    Source source = sourceOf(array).orElse(null);
    NavigableSet<LocalDate> dates =
        source == null
            ? new TreeSet<>()
            : measurements.days(
                array,
                OutputSensors.quantityOf(source),
                Days.ALL.within(Equipment.present(array).days()));
    if (source == null || dates.isEmpty()) {
      array.noteRegistrationCheck("{}");
      return;
    }
    Days days = CheckedDays.of(new Days(dates.first(), dates.last()));
    boolean holds =
        !changed.overlaps(days)
            && RegistrationCheck.current(array)
                .filter(last -> last.days().equals(days))
                .isPresent();
    if (!holds) {
      List<Days> blocks =
          Days.blocksOf(dates.subSet(days.first(), true, days.last(), true), DAYS_PER_READ);
      new RegistrationCheck(
              RegistrationCheck.settingsOf(array), days, check(array, source, days, blocks))
          .storeIn(array);
    }
  }

  static Optional<Source> sourceOf(Installation array) {
    return SOURCES.stream().filter(OutputSensors.sources(array)::contains).findFirst();
  }

  private Registration check(Installation array, Source source, Days days, List<Days> blocks) {
    Location location = array.site().location();
    TimeSpan whole = TimeSpan.of(days, location.zone());
    List<TimeSpan> spans =
        blocks.stream().map(block -> TimeSpan.of(block, location.zone()).within(whole)).toList();
    List<Light> lights =
        Irradiances.all(array).stream()
            .map(
                sensor ->
                    new Light(
                        sensor.key(),
                        sensor.quantity() == Quantity.GHI,
                        thinned(spans, span -> measurements.usable(sensor, span))))
            .toList();
    ZoneId withoutSummerTime =
        ZoneId.ofOffset("UTC", location.zone().getRules().getStandardOffset(whole.to()));
    return Registration.of(
        PvArrays.nameplate(array),
        location,
        thinned(spans, span -> powerW(array, source, span)),
        lights,
        List.of(withoutSummerTime));
  }

  private static Series thinned(List<TimeSpan> spans, Function<TimeSpan, Series> read) {
    return Series.concat(
        spans.stream()
            .map(
                span ->
                    read.apply(span)
                        .between(span.from().toEpochMilli(), span.to().toEpochMilli())
                        .meansOver(Registration.RESOLUTION.toMillis()))
            .toList());
  }

  /** As measured: its account of energy fills gaps, and sets aside what exceeds the rating. */
  private Series powerW(Installation array, Source source, TimeSpan span) {
    Function<Sensor, Series> read = sensor -> measurements.usable(sensor, span);
    List<Sensor> parts = array.sensors(OutputSensors.quantityOf(source));
    List<Series> powersW =
        parts.stream()
            .map(
                sensor ->
                    switch (source) {
                      case AC_POWER, DC_POWER, DC_PRODUCT -> read.apply(sensor);
                      case COUNTER ->
                          EnergyIntervals.ofCounter(read.apply(sensor).usable(), 0).meanPowerW();
                      case INTERVAL_ENERGY ->
                          EnergyIntervals.ofAmounts(read.apply(sensor).usable(), sensor.stamping())
                              .meanPowerW();
                    })
            .toList();
    Series sum = powersW.size() == 1 ? powersW.get(0) : Series.sum(powersW);
    return source == Source.DC_PRODUCT
        ? sum.times(measurements.read(array, Quantity.DC_VOLTAGE, span))
        : sum;
  }
}
