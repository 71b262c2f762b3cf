package org.sunkeeper.analytics.crews;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** One working day of a crew, with the stops that people have fixed on it. */
public final class Shift {
  private final Team team;
  private final LocalDate date;
  private final List<Stop> fixed;
  private final Tour fixedTour;

  public Shift(Team team, LocalDate date, List<Stop> fixed) {
    this.team = team;
    this.date = date;
    this.fixed = fixed;
    fixedTour = Tour.of(team.base(), fixed);
  }

  public Team team() {
    return team;
  }

  public LocalDate date() {
    return date;
  }

  /** What some more stops add to the day's travel cost, and by how much they overrun it. */
  public record Burden(double travelCost, double overtimeHours) {}

  public Burden with(List<Stop> more) {
    Tour tour = Tour.of(team.base(), Stream.concat(fixed.stream(), more.stream()).toList());
    return new Burden(
        Math.max(0, tour.km() - fixedTour.km()) * team.costPerKm(),
        Math.max(0, tour.hours() - team.hoursPerDay()));
  }
}
