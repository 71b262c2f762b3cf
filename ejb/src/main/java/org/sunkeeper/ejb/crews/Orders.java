package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.cleaning.CleaningAnalysis;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.crews.OrderEvent;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.schema.Locks;

/**
 * Work orders. A change names the version that it was made on, and is refused if someone else has
 * changed the order since. All changes take the plan's lock, so they and a new plan take turns.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MAINTENANCE})
public class Orders {
  private static final Bundle TEXTS = Bundle.beside(Orders.class);

  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject Locks locks;

  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject CleaningAnalysis analysis;
  @Inject Planning planning;
  @Inject Alarms alarms;
  @Inject PriceLists prices;
  @Inject Clock clock;

  /** Those of the caller's sites that are planned for some days. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Order> between(Days days) {
    return visible(orders.between(days));
  }

  /** What its cleaning has regained, at the price of the day of its work. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public @Nullable Double regainedMoney(Order order) {
    Double kwh = order.regainedKwh();
    return kwh == null ? null : kwh * prices.of(access.site(order.site().key())).on(order.date());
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
  @Audited("audit.ordered")
  public Order create(Request<NewOrder> request) {
    locks.plan();
    NewOrder asked = request.get();
    Installation installation = access.installation(asked.site(), asked.installation());
    NewOrder.Visit visit = asked.visit().get();
    Actor by = access.actor();
    WorkOrder order =
        new WorkOrder(
            installation, crewAccess.serving(visit.crew(), installation.site()), visit.date(), by);
    order.annotate(visit.note(), by);
    orders.of(installation).stream().filter(WorkOrder::isLoose).forEach(orders::withdraw);
    orders.add(order);
    return shown(order);
  }

  /** Changes the fields that are given. Moving a proposal pins it. */
  @Audited("audit.orderChanged")
  public Order edit(long id, Request<OrderEdit> request) {
    WorkOrder order = locked(id);
    OrderEdit edit = request.get();
    requireUnchanged(order, edit.version());
    Actor by = access.actor();
    if (edit.crew() != null || edit.date() != null) {
      require(order, order.status().isOpen(), "order.cannotMove");
      LocalDate before = order.day();
      order.moveTo(
          edit.crew() == null ? order.crew() : crewAccess.serving(edit.crew(), order.site()),
          Objects.requireNonNullElse(edit.date(), order.day()),
          by);
      if (order.expectedGain().isPresent() && !order.day().equals(before)) {
        order.expect(planning.gainOf(order));
      }
    }
    if (edit.pinned() != null) {
      require(order, order.status().isOpen(), "order.cannotPin");
      order.pin(edit.pinned(), by);
    }
    if (edit.note() != null) {
      order.annotate(edit.note(), by);
    }
    return shown(order);
  }

  @Audited("audit.orderAccepted")
  public Order accept(long id, Request<OrderVersion> request) {
    WorkOrder order = locked(id);
    requireUnchanged(order, request.get());
    require(order, order.status().leadsTo(OrderStatus.SCHEDULED), "order.cannotAccept");
    order.accept(access.actor());
    return shown(order);
  }

  /** For an order that is done, this corrects the time. */
  @Audited("audit.orderFinished")
  public Order finish(long id, Request<OrderFinish> request) {
    WorkOrder order = locked(id);
    OrderFinish finish =
        request.at(ZonedDateTime.now(clock.withZone(order.site().location().zone())));
    requireUnchanged(order, finish.version());
    require(
        order,
        order.status().leadsTo(OrderStatus.DONE) || order.status() == OrderStatus.DONE,
        "order.cannotFinish");
    order.finish(finish.time(), access.actor());
    return concluded(order);
  }

  /** Takes "done" back. */
  @Audited("audit.orderReopened")
  public Order reopen(long id, Request<OrderVersion> request) {
    WorkOrder order = locked(id);
    requireUnchanged(order, request.get());
    require(order, order.status() == OrderStatus.DONE, "order.cannotReopen");
    // An analysis that is under way would judge it as done after this.
    locks.findingsOf(order.site().id());
    orders.reopen(order, access.actor());
    return concluded(order);
  }

  private Order concluded(WorkOrder order) {
    if (order.isCleaning()) {
      locks.findingsOf(order.site().id());
      analysis.conclude(order.installation());
    }
    return shown(order);
  }

  /** A manager may cancel what they may order: the work for an alarm. */
  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  @Audited("audit.orderCancelled")
  public Order cancel(long id, Request<OrderVersion> request) {
    if (access.person().role() == Role.MANAGER && !alarms.hasOrder(id)) {
      throw Refusal.because(Refusal.Reason.FORBIDDEN, TEXTS.text("order.notOfAnAlarm"));
    }
    WorkOrder order = locked(id);
    requireUnchanged(order, request.get());
    require(order, order.status().leadsTo(OrderStatus.CANCELLED), "order.cannotCancel");
    order.cancel(access.actor());
    locks.alarmsOf(order.site().id());
    alarms.ofOrder(id).ifPresent(alarm -> alarm.loseOrder(access.actor()));
    return shown(order);
  }

  private WorkOrder locked(long id) {
    locks.plan();
    return crewAccess.order(id);
  }

  private static void requireUnchanged(WorkOrder order, OrderVersion read) {
    if (read.number() != order.version()) {
      OrderEvent last = order.events().get(order.events().size() - 1);
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          TEXTS.text(
              "order.changedSince",
              Objects.requireNonNullElse(last.person(), TEXTS.text("order.byPlan")),
              TEXTS.text("action." + last.action())
                  + (last.detail().isEmpty() ? "" : ": " + last.detail())));
    }
  }

  private static void require(WorkOrder order, boolean allowed, String refusalKey) {
    if (!allowed) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT, TEXTS.text(refusalKey, TEXTS.text("status." + order.status())));
    }
  }

  private List<Order> visible(List<WorkOrder> found) {
    Person person = access.person();
    return found.stream().filter(order -> person.has(order.site())).map(this::shown).toList();
  }

  private Order shown(WorkOrder order) {
    return Order.of(order, summaries, clock.instant());
  }
}
