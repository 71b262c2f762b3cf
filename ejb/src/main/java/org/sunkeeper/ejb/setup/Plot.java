package org.sunkeeper.ejb.setup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/**
 * A day of a file, for the wizard's check to show.
 *
 * @param parts how many sensors are added up in it
 * @param day in the unit of the sensor, and with the sensors' factors
 */
public record Plot(String sensorKey, int parts, Series day) {

  /** Of the source of its output, and without one of the installation's first sensor. */
  static Optional<Plot> of(Site site, Optional<OutputTrial> output, TrialReadings read) {
    List<Sensor> filled = site.sensors().stream().filter(one -> read.of(one).size() > 0).toList();
    return output
        .flatMap(one -> site.sensor(one.plottedKey()))
        .flatMap(source -> filled.stream().filter(one -> areParts(one, source)).findFirst())
        .or(
            () ->
                filled.stream()
                    .min(
                        Comparator.comparing((Sensor sensor) -> sensor.installation().isEmpty())
                            .thenComparing(Sensor::quantity)))
        .map(
            first -> {
              List<Series> parts =
                  filled.stream()
                      .filter(one -> areParts(one, first))
                      .map(one -> inUnitOf(first, one, read))
                      .toList();
              Series sum = Series.sum(parts).usable();
              return sum.size() == 0
                  ? new Plot(first.key(), 1, liveliestDay(parts.get(0), site.location()))
                  : new Plot(first.key(), parts.size(), liveliestDay(sum, site.location()));
            });
  }

  private static boolean areParts(Sensor one, Sensor other) {
    return one.key().equals(other.key())
        || (one.quantity().addsUp()
            && one.quantity() == other.quantity()
            && one.wiring().revenueMeter() == other.wiring().revenueMeter());
  }

  private static Series inUnitOf(Sensor first, Sensor part, TrialReadings read) {
    double factor = part.habits().factor() * part.unit().factor() / first.unit().factor();
    return read.of(part).map(value -> value * factor);
  }

  /** A typical one among those with most change. A file with a value a day is shown whole. */
  private static Series liveliestDay(Series all, Location location) {
    List<Series> days =
        Arrays.stream(all.timesMs())
            .mapToObj(location::dateOf)
            .distinct()
            .map(
                date ->
                    all.between(
                        location.startOf(date).toEpochMilli(),
                        location.startOf(date.plusDays(1)).toEpochMilli()))
            .filter(day -> day.size() > 3)
            .sorted(
                Comparator.comparing(
                    day -> Quantiles.of(day.values(), 0.8) - Quantiles.of(day.values(), 0.2)))
            .toList();
    return days.isEmpty() ? all : days.get(days.size() * 9 / 10);
  }
}
