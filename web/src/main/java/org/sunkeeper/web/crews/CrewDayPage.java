package org.sunkeeper.web.crews;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.crews.CrewCalendars;
import org.sunkeeper.ejb.crews.CrewDays;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** A crew's list for one day. */
@Named
@ViewScoped
public class CrewDayPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject CrewDays days;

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
    return order.date().equals(LocalDate.now(clock.withZone(order.site().zone())));
  }

  public ZoneId getZone() {
    return requireNonNull(day).crew().sites().stream()
        .map(SiteHeading::zone)
        .findFirst()
        .orElse(ZoneOffset.UTC);
  }

  public Instant getNow() {
    return clock.instant();
  }

  public CrewDays.@Nullable Day getDay() {
    return day;
  }

  public String getAddress() {
    return address;
  }
}
