package org.sunkeeper.ejb.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Site;

/** Limits the caller to the crews and orders of their sites. */
@ApplicationScoped
public class CrewAccess {
  private static final Bundle TEXTS = Bundle.beside(CrewAccess.class);

  @Inject Access access;
  @Inject Crews crews;
  @Inject WorkOrders orders;

  static boolean sees(Person person, Crew crew) {
    return person.role() == Role.ADMIN || crew.sites().stream().anyMatch(person::has);
  }

  Crew crew(String key) {
    Person person = access.person();
    return Optional.of(key)
        .filter(Fields::isKey)
        .flatMap(crews::find)
        .filter(crew -> !crew.retired() && sees(person, crew))
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.crew"), key));
  }

  Crew serving(String key, Site site) {
    return crews
        .find(key)
        .filter(crew -> crew.serves(site))
        .orElseThrow(() -> Refusal.invalidField("crew", TEXTS.text("crew.notServing")));
  }

  WorkOrder order(long id) {
    Person person = access.person();
    return orders
        .find(id)
        .filter(order -> person.has(order.site()))
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.workOrder"), Long.toString(id)));
  }
}
