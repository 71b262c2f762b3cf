package org.sunkeeper.ejb.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.MeterAccount;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Holding;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.readings.Exclusions;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Spans;

/** An installation's quantities as analyses need them: in base units, without flagged values. */
@ApplicationScoped
public class Measurements {
  /**
   * A meter is read with so many days that have readings on either side, and with more while it is
   * not settled.
   */
  private static final int[] METER_MARGINS = {4, 40, 400};

  /** No gap or total is longer than this. */
  public static final int LONGEST_BRIDGE_DAYS = 400;

  private static final int MOST_METER_READINGS = 500_000;

  @Inject Readings readings;
  @Inject Exclusions exclusions;
  @Inject Kinds kinds;
  @Inject OrderedLimits limits;

  /** Several sensors of one quantity are added up if they are parts of a whole, else averaged. */
  public Series read(Installation installation, Quantity quantity, TimeSpan span) {
    List<Series> all = each(installation, quantity, span);
    if (all.size() <= 1) {
      return all.isEmpty() ? Series.EMPTY : all.get(0);
    }
    return quantity.addsUp() ? Series.sum(all) : Series.mean(all);
  }

  /** Of sensors that measure the same thing. */
  public Series mean(List<Sensor> sensors, TimeSpan span) {
    List<Series> all = sensors.stream().map(sensor -> usable(sensor, span)).toList();
    return all.size() == 1 ? all.get(0) : Series.mean(all);
  }

  /** In the order in which they were registered. */
  public List<Series> each(Installation installation, Quantity quantity, TimeSpan span) {
    return installation.sensors(quantity).stream().map(sensor -> usable(sensor, span)).toList();
  }

  public Series usable(Sensor sensor, TimeSpan span) {
    return checked(sensor, span)
        .usable()
        .between(span.from().toEpochMilli(), span.to().toEpochMilli());
  }

  /** With the readings around a span that the flags and the energy within it depend on. */
  public CheckedReadings checked(Sensor sensor, TimeSpan span) {
    Spans excluded = exclusions.of(sensor);
    Function<TimeSpan, CheckedReadings> read =
        some -> {
          CheckedReadings checked =
              CheckedReadings.of(
                  sensor,
                  readings.read(sensor, some.from(), some.to()),
                  kinds.ratedW(sensor),
                  excluded::contains);
          if (sensor.quantity().addsUp() && checked.quality().hasFlatRuns()) {
            checked.quality().excuseFlatRuns(limits.holding(sensor, some));
          }
          return checked;
        };
    if (!sensor.quantity().isOutput() || sensor.quantity().sampling() == Quantity.Sampling.LEVEL) {
      return read.apply(
          span.widenedBy(
              Quality.margin(sensor.quantity())
                  .plus(CheckedReadings.holdsItsValue(sensor) ? Holding.LONGEST : Duration.ZERO)));
    }
    Days inner = span.days(ZoneOffset.UTC);
    Days reach = inner.widenedBy(LONGEST_BRIDGE_DAYS);
    NavigableSet<LocalDate> around = readings.days(sensor, reach.first(), reach.last());
    for (int at = 0; ; at++) {
      Days days =
          new Days(
              around.headSet(inner.first(), false).descendingSet().stream()
                  .limit(METER_MARGINS[at])
                  .reduce(inner.first(), (nearer, further) -> further),
              around.tailSet(inner.last(), false).stream()
                  .limit(METER_MARGINS[at])
                  .reduce(inner.last(), (nearer, further) -> further));
      CheckedReadings checked = read.apply(TimeSpan.of(days, ZoneOffset.UTC));
      if (at + 1 == METER_MARGINS.length
          || around.stream().allMatch(days::contains)
          || checked.received().size() > MOST_METER_READINGS
          || checked.quality().counted().map(MeterAccount::settled).orElse(true)) {
        return checked;
      }
    }
  }

  /** When the site's day of a sensor's first reading began. Empty if it has none. */
  public Optional<Instant> beginning(Sensor sensor) {
    Location location = sensor.site().location();
    return readings.days(sensor, Days.ALL.first().minusDays(1), Days.ALL.last()).stream()
        .findFirst()
        .map(day -> TimeSpan.of(new Days(day, day), ZoneOffset.UTC))
        .flatMap(
            day ->
                Arrays.stream(readings.read(sensor, day.from(), day.to()).timesMs())
                    .boxed()
                    .findFirst())
        .map(timeMs -> location.startOf(location.dateOf(timeMs)));
  }

  /** The site's days, among some, that may have readings of a quantity. */
  public NavigableSet<LocalDate> localDays(
      Installation installation, Quantity quantity, Days among) {
    // A UTC day may reach into the site's day before and the one after.
    return days(installation, quantity, among.widenedBy(1)).stream()
        .flatMap(day -> new Days(day, day).widenedBy(1).dates())
        .filter(among::contains)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The UTC days, among some, on which a quantity has readings. */
  public NavigableSet<LocalDate> days(Installation installation, Quantity quantity, Days among) {
    return days(installation.sensors(quantity), among);
  }

  /** The UTC days, among some, on which any of some sensors has readings. */
  public NavigableSet<LocalDate> days(List<Sensor> sensors, Days among) {
    NavigableSet<LocalDate> days = new TreeSet<>();
    sensors.forEach(sensor -> days.addAll(readings.days(sensor, among.first(), among.last())));
    return days;
  }
}
