package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.crews.Stop;
import org.sunkeeper.analytics.crews.Tour;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;

/** A person may put an order on any day, and is told if it does not suit. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class OrderWarnings {
  private static final Bundle TEXTS = Bundle.beside(OrderWarnings.class);

  @Inject CrewAccess crewAccess;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject Clock clock;

  public List<String> about(long orderId) {
    WorkOrder order = crewAccess.order(orderId);
    if (!order.status().isOpen()) {
      return List.of();
    }
    Crew crew = order.crew();
    List<String> keys = new ArrayList<>();
    if (order.site().archived()) {
      keys.add("archived");
    }
    if (!crew.serves(order.site())) {
      keys.add("crewGone");
    }
    if (order.day().isBefore(order.site().location().dateOf(clock.millis()))) {
      keys.add("past");
    }
    if (!crew.team().workingDays().contains(order.day().getDayOfWeek())) {
      keys.add("dayOff");
    } else if (hoursOfItsDay(order) > crew.team().hoursPerDay()) {
      keys.add("overbooked");
    }
    return keys.stream()
        .map(key -> TEXTS.text("warning." + key, crew.name(), Figures.date(order.day())))
        .toList();
  }

  /** With the proposals, and the work at sites that the caller does not have. */
  private double hoursOfItsDay(WorkOrder order) {
    return Tour.of(
            order.crew().team().base(),
            orders.between(new Days(order.day(), order.day())).stream()
                .filter(
                    other ->
                        other.crew().id() == order.crew().id()
                            && other.status() != OrderStatus.CANCELLED)
                .map(
                    other ->
                        new Stop(other.site().location().place(), Order.hoursOf(other, summaries)))
                .toList())
        .hours();
  }
}
