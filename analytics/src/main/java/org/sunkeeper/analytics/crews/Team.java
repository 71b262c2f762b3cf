package org.sunkeeper.analytics.crews;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;

/** A crew, as the plan needs it. Its hours of a day are for driving and cleaning together. */
public record Team(
    long id, Place base, Set<DayOfWeek> workingDays, double hoursPerDay, double costPerKm) {

  /** Its working days among some, each with the stops that are fixed on it. */
  public Stream<Shift> shifts(Days days, Function<LocalDate, List<Stop>> fixed) {
    return days.dates()
        .filter(date -> workingDays.contains(date.getDayOfWeek()))
        .map(date -> new Shift(this, date, fixed.apply(date)));
  }
}
