package org.sunkeeper.ejb.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;

/** Puts the work that an alarm asks for on a crew's calendar. Callers hold the plan's lock. */
@ApplicationScoped
public class Repairs {

  private static final int LONGEST_NOTE = 200;

  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;

  /** A cleaning takes the place of a loose proposal. */
  public Order order(
      Installation installation, boolean cleaning, CrewBooking booking, String note) {
    Actor by = access.actor();
    WorkOrder order =
        new WorkOrder(
            installation,
            crewAccess.serving(booking.crew(), installation.site()),
            booking.date(),
            by);
    order.annotate(
        note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE - 1) + "…" : note, by);
    if (cleaning) {
      orders.of(installation).stream().filter(WorkOrder::isLoose).forEach(orders::withdraw);
    } else {
      order.makeRepair(booking.repairHours().get());
    }
    orders.add(order);
    return Order.of(order, summaries, by.time());
  }
}
