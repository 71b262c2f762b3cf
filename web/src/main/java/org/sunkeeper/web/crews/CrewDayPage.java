package org.sunkeeper.web.crews;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.crews.CrewCalendars;
import org.sunkeeper.ejb.crews.CrewDays;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderFinish;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** A crew's list for one day. */
@Named
@ViewScoped
public class CrewDayPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject CrewDays days;
  @Inject Orders orders;
  @Inject CrewCalendars calendars;
  @Inject Texts texts;
  @Inject Clock clock;

  private CrewDays.@Nullable Day day;
  private String address = "";

  public void load() {
    Forms.load(
        () ->
            day =
                days.of(
                    Forms.parameter("crew"), Times.optionalDate("date", Forms.parameter("date"))));
  }

  public void finish(Order order) {
    CrewDays.Day shown = requireNonNull(day);
    Forms.attempt(
        () ->
            orders.finish(
                order.id(),
                Request.timed(OrderPage.changeOf(order.version()).build(), OrderFinish::read)));
    Forms.attempt(() -> day = days.of(shown.crew().key(), shown.date()));
  }

  public void subscribe() {
    Forms.attempt(
        () ->
            address =
                Faces.getRequestDomainURL()
                    + CalendarRoute.address(calendars.subscribe(requireNonNull(day).crew().key())));
  }

  public void unsubscribe() {
    Forms.attempt(
        () -> {
          calendars.unsubscribe(requireNonNull(day).crew().key());
          address = "";
          Forms.info(texts.get("day.unsubscribed"));
        });
  }

  /** "Done" records the present time, which is right only for work of today. */
  public boolean isDueToday(Order order) {
    return order.status() == OrderStatus.SCHEDULED
        && order.date().equals(LocalDate.now(clock.withZone(order.site().zone())));
  }

  public CrewDays.@Nullable Day getDay() {
    return day;
  }

  public String getAddress() {
    return address;
  }
}
