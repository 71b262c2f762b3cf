package org.sunkeeper.ejb.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.readings.Readings;

/** An installation's quantities as analyses need them: in base units, without flagged values. */
@ApplicationScoped
public class Measurements {
  @Inject Readings readings;

  /** Several sensors of one quantity are added up if they are parts of a whole, else averaged. */
  public Series read(Installation installation, Quantity quantity, TimeSpan span) {
    List<Series> all = each(installation, quantity, span);
    if (all.size() <= 1) {
      return all.isEmpty() ? Series.EMPTY : all.get(0);
    }
    return quantity.addsUp() ? Series.sum(all) : Series.mean(all);
  }

  /** In the order in which they were registered. */
  public List<Series> each(Installation installation, Quantity quantity, TimeSpan span) {
    return installation.sensors(quantity).stream().map(sensor -> usable(sensor, span)).toList();
  }

  /** A mean over an interval stands at its middle. Counts and states keep their stamps. */
  public Series usable(Sensor sensor, TimeSpan span) {
    Series usable = checked(sensor, span).quality().usable();
    return (sensor.quantity().sampling().isOfInterval()
            ? sensor.stamping().centred(usable)
            : usable)
        .between(span.from().toEpochMilli(), span.to().toEpochMilli());
  }

  /** Each meter's energy around a span, which may reach beyond it. */
  public List<EnergyIntervals> energy(
      Installation installation, Quantity quantity, TimeSpan span, double ratedW) {
    return installation.sensors(quantity).stream()
        .map(
            sensor -> {
              Series wh = checked(sensor, span.widenedBy(Duration.ofDays(2))).quality().usable();
              return quantity.sampling() == Quantity.Sampling.COUNT
                  ? EnergyIntervals.ofCounter(wh, ratedW)
                  : EnergyIntervals.ofAmounts(wh, sensor.stamping());
            })
        .toList();
  }

  /** A sensor's readings as they were received, and their flags. */
  record Checked(Series received, Quality quality) {}

  /** With the margin that the flags within the span depend on. */
  Checked checked(Sensor sensor, TimeSpan span) {
    Duration margin = Quality.margin(sensor.quantity());
    Series received = readings.read(sensor, span.from().minus(margin), span.to().plus(margin));
    return new Checked(
        received, Quality.of(received, sensor.quantity(), sensor.unit(), sensor.site().location()));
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
    NavigableSet<LocalDate> days = new TreeSet<>();
    installation
        .sensors(quantity)
        .forEach(sensor -> days.addAll(readings.days(sensor, among.first(), among.last())));
    return days;
  }
}
