package org.sunkeeper.ejb.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;

/** Puts the work that an alarm asks for on a crew's calendar. Callers hold the plan's lock. */
@ApplicationScoped
public class Repairs {
  private static final double USUAL_HOURS = 2;
  private static final int LONGEST_NOTE = 200;

  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;

  /** A cleaning takes the place of a loose proposal. */
  public Order order(Installation installation, boolean cleaning, Fields fields, String note) {
    WorkOrder order =
        new WorkOrder(
            installation,
            crewAccess.serving(fields, installation.site()),
            fields.date("date"),
            access.callerName());
    order.annotate(
        note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE - 1) + "…" : note,
        access.callerName());
    if (cleaning) {
      orders.of(installation).stream().filter(WorkOrder::isLoose).forEach(orders::withdraw);
    } else {
      order.makeRepair(fields.optionalNumber("hours", 0.1, 24).orElse(USUAL_HOURS));
    }
    orders.add(order);
    return Order.of(order, summaries);
  }
}
