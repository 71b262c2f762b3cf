package org.sunkeeper.ejb.crews;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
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
  @Audited("Added a crew")
  public CrewCard create(JsonValue document) {
    locks.plan();
    String name = Fields.of(document).text("name");
    return put(Keys.unused(Keys.from(name, "crew"), key -> crews.find(key).isPresent()), document);
  }

  /**
   * Without a list of sites, a new crew serves all of the caller's, and an old one keeps its own.
   */
  @Audited("Saved a crew")
  public CrewCard put(String key, JsonValue document) {
    locks.plan();
    Optional<Crew> existing = crews.find(Fields.checkKey("key", key));
    existing.ifPresent(this::requireAllSites);
    Fields fields = Fields.of(document);
    String name = fields.text("name");
    Team team =
        new Team(
            0,
            new Place(fields.number("latitude", -90, 90), fields.number("longitude", -180, 180)),
            workingDays(fields),
            fields.number("hoursPerDay", 0.5, 24),
            fields.optionalCost("costPerKm").orElse(0));
    List<Site> sites =
        fields.has("sites")
            ? fields.texts("sites").stream().map(access::site).toList()
            : existing.map(Crew::sites).orElseGet(access::sites);
    if (sites.isEmpty()) {
      throw fields.refuse("sites", "must name at least one site.");
    }
    if (sites.stream().map(Site::currency).distinct().count() > 1) {
      throw fields.refuse("sites", "must share one currency, which the cost of a kilometre is in.");
    }
    Crew crew = existing.orElseGet(() -> new Crew(key));
    crew.describe(name, team, sites);
    crews.save(crew);
    return CrewCard.of(crew, access.person());
  }

  /** Its past orders stay. */
  @Audited("Removed a crew")
  public void retire(String key) {
    locks.plan();
    Crew crew = crewAccess.crew(key);
    requireAllSites(crew);
    List<WorkOrder> open =
        orders.open().stream().filter(order -> order.crew().id() == crew.id()).toList();
    if (!open.stream().allMatch(WorkOrder::isLoose)) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          "This crew has scheduled or pinned orders. Move or cancel them first.");
    }
    open.forEach(orders::withdraw);
    crew.retire();
  }

  private void requireAllSites(Crew crew) {
    if (!crew.sites().stream().allMatch(access.person()::has)) {
      throw Refusal.because(
          Refusal.Reason.FORBIDDEN,
          "This crew also serves sites that you do not have. Ask an administrator to change it.");
    }
  }

  private static Set<DayOfWeek> workingDays(Fields fields) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String text : fields.texts("workingDays")) {
      days.add(
          Arrays.stream(DayOfWeek.values())
              .filter(
                  day -> text.length() >= 3 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
              .findFirst()
              .orElseThrow(
                  () ->
                      fields.refuse(
                          "workingDays",
                          "must be days such as MONDAY, not " + Refusal.quote(text) + ".")));
    }
    if (days.isEmpty()) {
      throw fields.refuse("workingDays", "must have at least one day.");
    }
    return days;
  }
}
