package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.crews.Stop;
import org.sunkeeper.analytics.crews.Tour;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;

/** A crew's work on one day. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class CrewDays {
  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject Clock clock;

  /**
   * The scheduled and done orders of a day, in the order of the shortest drive.
   *
   * @param late scheduled for an earlier day, and not done
   * @param proposed how many more are proposed for this day
   */
  public record Day(
      CrewCard crew,
      LocalDate date,
      List<Order> stops,
      Tour tour,
      List<Order> late,
      long proposed) {

    public boolean dayOff() {
      return !crew.team().workingDays().contains(date.getDayOfWeek());
    }

    public boolean overbooked() {
      return tour.hours() > crew.team().hoursPerDay();
    }
  }

  /** Without a date, today where its sites are. */
  public Day of(String crewKey, @Nullable LocalDate date) {
    Person person = access.person();
    Crew crew = crewAccess.crew(crewKey);
    ZoneId zone =
        crew.sites().stream()
            .findFirst()
            .map(site -> site.location().zone())
            .orElse(ZoneOffset.UTC);
    LocalDate day = Objects.requireNonNullElse(date, LocalDate.now(clock.withZone(zone)));
    Function<List<WorkOrder>, Stream<Order>> own =
        found ->
            found.stream()
                .filter(order -> order.crew().id() == crew.id() && person.has(order.site()))
                .map(order -> Order.of(order, summaries, clock.instant()));
    List<Order> all = own.apply(orders.between(new Days(day, day))).toList();
    List<Order> stops =
        all.stream()
            .filter(
                order ->
                    order.status() == OrderStatus.SCHEDULED || order.status() == OrderStatus.DONE)
            .toList();
    Tour tour =
        Tour.of(
            crew.team().base(),
            stops.stream().map(order -> new Stop(order.place(), order.hours())).toList());
    return new Day(
        CrewCard.of(crew, person),
        day,
        tour.order().stream().map(stops::get).toList(),
        tour,
        own.apply(orders.open())
            .filter(order -> order.late() && order.date().isBefore(day))
            .toList(),
        all.stream().filter(order -> order.status() == OrderStatus.PROPOSED).count());
  }
}
