package org.sunkeeper.ejb.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.readings.Readings;

/** An installation's quantities as analyses need them: in base units, without impossible values. */
@ApplicationScoped
public class Measurements {
  @Inject Readings readings;

  /** Several sensors of one quantity are added up if they are parts of a whole, else averaged. */
  public Series read(Installation installation, Quantity quantity, TimeSpan span) {
    List<Series> all =
        installation.sensors(quantity).stream()
            .map(sensor -> readings.read(sensor, span.from(), span.to()).map(sensor.toUsable()))
            .toList();
    if (all.size() <= 1) {
      return all.isEmpty() ? Series.EMPTY : all.get(0);
    }
    return quantity.addsUp() ? Series.sum(all) : Series.mean(all);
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
