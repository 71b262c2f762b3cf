package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.access.Secrets;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.schema.Locks;

/**
 * A crew's orders as iCalendar. Calendar programs cannot log in, so a subscription is a secret
 * address, which reaches no further than its owner does now.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class CrewCalendars {
  private static final Bundle TEXTS = Bundle.beside(CrewCalendars.class);
  private static final int PAST_DAYS = 90;

  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject Secrets secrets;
  @Inject Locks locks;
  @Inject Crews crews;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject Clock clock;

  public String calendar(String crewKey) {
    return calendar(crewAccess.crew(crewKey), access.person());
  }

  /** Returns a new secret, which ends the caller's earlier one for this crew. */
  @Audited("audit.subscribed")
  public String subscribe(String crewKey) {
    locks.plan();
    String secret = secrets.newToken();
    crews.subscribe(Secrets.fingerprint(secret), crewAccess.crew(crewKey), access.person());
    return secret;
  }

  @Audited("audit.unsubscribed")
  public void unsubscribe(String crewKey) {
    crews.unsubscribe(crewAccess.crew(crewKey), access.person());
  }

  @PermitAll
  public String subscribed(String secret) {
    return crews
        .subscription(Secrets.fingerprint(secret))
        .filter(found -> !found.crew().retired() && CrewAccess.sees(found.owner(), found.crew()))
        .map(found -> calendar(found.crew(), found.owner()))
        .orElseThrow(
            () -> Refusal.because(Refusal.Reason.NOT_FOUND, TEXTS.text("calendar.wrongAddress")));
  }

  private String calendar(Crew crew, Person reader) {
    return CalendarText.of(
        crew.name(),
        orders
            .between(
                new Days(
                    LocalDate.now(clock.withZone(ZoneOffset.UTC)).minusDays(PAST_DAYS),
                    Days.ALL.last()))
            .stream()
            .filter(order -> order.crew().id() == crew.id() && reader.has(order.site()))
            .map(order -> Order.of(order, summaries, clock.instant()))
            .toList());
  }
}
