package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.cleaning.CleaningAnalysis;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.crews.OrderEvent;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.schema.Locks;

/**
 * Work orders. A change names the version that it was made on, and is refused if someone else has
 * changed the order since. All changes take the plan's lock, so they and a new plan take turns.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MAINTENANCE})
public class Orders {
  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject Locks locks;

  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject CleaningAnalysis analysis;

  /** Those of the caller's sites that are planned for some days. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Order> between(Days days) {
    return visible(orders.between(days));
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Order> open() {
    return visible(orders.open());
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Order> of(String siteKey, String key) {
    return visible(orders.of(access.installation(siteKey, key)));
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public Order get(long id) {
    return shown(crewAccess.order(id));
  }

  /** A person's own order is scheduled at once, and takes the place of a loose proposal. */
  @Audited("Ordered a cleaning")
  public Order create(JsonValue document) {
    locks.plan();
    Fields fields = Fields.of(document);
    Installation installation =
        access.installation(fields.text("site"), fields.text("installation"));
    WorkOrder order =
        new WorkOrder(
            installation,
            crewAccess.serving(fields, installation.site()),
            fields.date("date"),
            access.callerName());
    order.annotate(fields.optionalText("note").orElse(""), access.callerName());
    orders.of(installation).stream().filter(WorkOrder::isLoose).forEach(orders::withdraw);
    orders.add(order);
    return shown(order);
  }

  /** Changes the fields that are given. Moving a proposal pins it. */
  @Audited("Changed an order")
  public Order edit(long id, JsonValue document) {
    Fields fields = Fields.of(document);
    WorkOrder order = unchanged(id, fields);
    String person = access.callerName();
    if (fields.mentions("crew") || fields.mentions("date")) {
      require(order, order.status().isOpen(), "moved");
      order.moveTo(
          fields.mentions("crew") ? crewAccess.serving(fields, order.site()) : order.crew(),
          fields.mentions("date") ? fields.date("date") : order.day(),
          person);
    }
    if (fields.has("pinned")) {
      require(order, order.status().isOpen(), "pinned");
      order.pin(fields.flag("pinned"), person);
    }
    if (fields.mentions("note")) {
      order.annotate(fields.optionalText("note").orElse(""), person);
    }
    return shown(order);
  }

  @Audited("Accepted an order")
  public Order accept(long id, JsonValue document) {
    WorkOrder order = unchanged(id, Fields.of(document));
    require(order, order.status().leadsTo(OrderStatus.SCHEDULED), "accepted");
    order.accept(access.callerName());
    return shown(order);
  }

  /** Without a time it is finished now. For an order that is done, this corrects the time. */
  @Audited("Finished an order")
  public Order finish(long id, JsonValue document) {
    Fields fields = Fields.of(document);
    WorkOrder order = unchanged(id, fields);
    require(
        order,
        order.status().leadsTo(OrderStatus.DONE) || order.status() == OrderStatus.DONE,
        "finished");
    Instant time =
        fields.has("finishedAt")
            ? fields.pastInstant("finishedAt", order.site().location().zone())
            : Instant.now().truncatedTo(ChronoUnit.SECONDS);
    order.finish(time, access.callerName());
    if (order.isCleaning()) {
      locks.findingsOf(order.site().id());
      analysis.conclude(order.installation());
    }
    return shown(order);
  }

  @Audited("Cancelled an order")
  public Order cancel(long id, JsonValue document) {
    WorkOrder order = unchanged(id, Fields.of(document));
    require(order, order.status().leadsTo(OrderStatus.CANCELLED), "cancelled");
    order.cancel(access.callerName());
    return shown(order);
  }

  private WorkOrder unchanged(long id, Fields fields) {
    locks.plan();
    WorkOrder order = crewAccess.order(id);
    if (fields.wholeNumber("version", 0, Integer.MAX_VALUE) != order.version()) {
      OrderEvent last = order.events().get(order.events().size() - 1);
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          "%s changed this order since you read it (%s%s), so your change was not made. Look at the order as it is now, and try again."
              .formatted(
                  Objects.requireNonNullElse(last.person(), "A new plan"),
                  last.action().name().toLowerCase(Locale.ROOT),
                  last.detail().isEmpty() ? "" : ": " + last.detail()));
    }
    return order;
  }

  private static void require(WorkOrder order, boolean allowed, String done) {
    if (!allowed) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          "This order is "
              + order.status().name().toLowerCase(Locale.ROOT)
              + ", so it cannot be "
              + done
              + ".");
    }
  }

  private List<Order> visible(List<WorkOrder> found) {
    Person person = access.person();
    return found.stream().filter(order -> person.has(order.site())).map(this::shown).toList();
  }

  private Order shown(WorkOrder order) {
    return Order.of(order, summaries);
  }
}
