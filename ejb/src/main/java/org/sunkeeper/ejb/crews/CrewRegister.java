package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Locks;

/**
 * The crews. A person sees those that serve one of their sites, and edits those that serve no
 * other.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MAINTENANCE})
public class CrewRegister {
  private static final Bundle TEXTS = Bundle.beside(CrewRegister.class);

  @Inject Access access;
  @Inject CrewAccess crewAccess;
  @Inject Crews crews;
  @Inject WorkOrders orders;
  @Inject Locks locks;

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<CrewCard> all() {
    Person person = access.person();
    return crews.active().stream()
        .filter(crew -> CrewAccess.sees(person, crew))
        .map(crew -> CrewCard.of(crew, person))
        .toList();
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public CrewCard get(String key) {
    return CrewCard.of(crewAccess.crew(key), access.person());
  }

  /** Under a key that is made from its name. */
  @Audited("audit.crewAdded")
  public CrewCard create(Request<CrewDetails> request) {
    locks.plan();
    String name = request.get().name();
    return put(Keys.unused(Keys.from(name, "crew"), key -> crews.find(key).isPresent()), request);
  }

  /**
   * Without a list of sites, a new crew serves all of the caller's, and an old one keeps its own.
   */
  @Audited("audit.crewSaved")
  public CrewCard put(String key, Request<CrewDetails> request) {
    locks.plan();
    Optional<Crew> existing = crews.find(Fields.checkKey("key", key));
    existing.ifPresent(this::requireAllSites);
    CrewDetails details = request.get();
    List<Site> sites =
        details.sites() != null
            ? details.sites().stream().map(access::site).toList()
            : existing.map(Crew::sites).orElseGet(access::sites);
    if (sites.isEmpty()) {
      throw Refusal.invalidField("sites", TEXTS.text("crew.noSite"));
    }
    if (sites.stream().map(Site::currency).distinct().count() > 1) {
      throw Refusal.invalidField("sites", TEXTS.text("crew.currencies"));
    }
    Crew crew = existing.orElseGet(() -> new Crew(key));
    crew.describe(details.name(), details.team(), sites);
    crews.save(crew);
    return CrewCard.of(crew, access.person());
  }

  /** Its past orders stay. */
  @Audited("audit.crewRemoved")
  public void retire(String key) {
    locks.plan();
    Crew crew = crewAccess.crew(key);
    requireAllSites(crew);
    List<WorkOrder> open =
        orders.open().stream().filter(order -> order.crew().id() == crew.id()).toList();
    if (!open.stream().allMatch(WorkOrder::isLoose)) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("crew.hasOrders"));
    }
    open.forEach(orders::withdraw);
    crews.retire(crew);
  }

  private void requireAllSites(Crew crew) {
    if (!crew.sites().stream().allMatch(access.person()::has)) {
      throw Refusal.because(Refusal.Reason.FORBIDDEN, TEXTS.text("crew.otherSites"));
    }
  }
}
