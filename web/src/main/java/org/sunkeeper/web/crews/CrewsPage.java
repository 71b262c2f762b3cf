package org.sunkeeper.web.crews;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.event.schedule.ScheduleEntryMoveEvent;
import org.primefaces.model.ScheduleModel;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderEdit;
import org.sunkeeper.ejb.crews.OrderVersion;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.crews.PlanHorizon;
import org.sunkeeper.ejb.crews.Plans;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;

/** The calendar, the proposed plan and what did not fit. */
@Named
@ViewScoped
public class CrewsPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject CrewRegister register;
  @Inject Orders orders;
  @Inject Plans plans;
  @Inject OrderWarnings warnings;
  @Inject Texts texts;
  @Inject JobWatch watch;

  private @Nullable OrderCalendar calendar;
  private List<CrewCard> crews = List.of();
  private List<Order> open = List.of();
  private List<Plans.Unplanned> unplanned = List.of();

  @PostConstruct
  void load() {
    crews = register.all();
    open = orders.open();
    unplanned = plans.unplanned();
  }

  public void plan() {
    Forms.attempt(
        () ->
            watch.start(
                plans.plan(Request.of(JsonValue.EMPTY_JSON_OBJECT, PlanHorizon::read)), "/crews"));
  }

  public void accept(Order order) {
    acceptEach(List.of(order));
  }

  /** Only those that the person has seen, and only as they saw them. */
  public void acceptAll() {
    acceptEach(getProposed());
  }

  private void acceptEach(List<Order> chosen) {
    for (Order order : chosen) {
      Forms.attempt(
          () ->
              orders.accept(
                  order.id(),
                  Request.of(OrderPage.changeOf(order.version()).build(), OrderVersion::read)));
    }
    load();
  }

  public void move(ScheduleEntryMoveEvent event) {
    if (event.getScheduleEvent().getData() instanceof OrderCalendar.Drawn drawn) {
      LocalDate date = drawn.date().plusDays(event.getDayDelta());
      Forms.attempt(
          () -> {
            Order moved =
                orders.edit(
                    drawn.id(),
                    Request.of(
                        OrderPage.changeOf(drawn.version()).add("date", date.toString()).build(),
                        OrderEdit::read));
            warnings.about(moved.id()).forEach(Forms::warn);
          });
    }
    load();
  }

  public ScheduleModel getCalendar() {
    if (calendar == null) {
      calendar = new OrderCalendar(orders, texts, !Faces.isUserInRole(Roles.MANAGER));
    }
    return calendar;
  }

  public List<Order> getProposed() {
    return open.stream().filter(order -> order.status() == OrderStatus.PROPOSED).toList();
  }

  public List<Order> getLate() {
    return open.stream().filter(Order::late).toList();
  }

  public List<CrewCard> getCrews() {
    return crews;
  }

  public List<Plans.Unplanned> getUnplanned() {
    return unplanned;
  }

  public String workingDays(CrewCard crew) {
    return crew.workingDays().stream()
        .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
        .collect(Collectors.joining(", "));
  }
}
