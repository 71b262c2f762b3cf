package org.sunkeeper.ejb.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** The demo's crews, and their orders up to today. The school is left without a crew. */
@ApplicationScoped
public class DemoCrews {
  private static final String OFFICE = "maintenance";

  @Inject Sites sites;
  @Inject Crews crews;
  @Inject WorkOrders orders;
  @Inject Clock clock;

  void addMissing() {
    crew("seville", "Seville crew", new Place(37.35, -5.94), "warehouse", "depot")
        .ifPresent(
            crew -> {
              order(crew, "east", -52);
              order(crew, "west", -20);
              order(crew, "east", 0);
            });
    // The simulator leaves this wash out, so the order is not seen.
    crew("almeria", "Almería crew", new Place(36.77, -2.61), "farm", DemoField.KEY)
        .ifPresent(crew -> order(crew, "field", -16));
  }

  private Optional<Crew> crew(String key, String name, Place base, String... siteKeys) {
    if (crews.find(key).isPresent()) {
      return Optional.empty();
    }
    Crew crew = new Crew(key);
    crew.describe(
        name,
        new Team(0, base, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), 8, 0.3),
        Arrays.stream(siteKeys).flatMap(siteKey -> sites.find(siteKey).stream()).toList());
    crews.save(crew);
    return Optional.of(crew);
  }

  private void order(Crew crew, String installationKey, int day) {
    Site site =
        crew.sites().stream()
            .filter(one -> one.installation(installationKey).isPresent())
            .findFirst()
            .orElseThrow();
    LocalDate date = LocalDate.now(clock.withZone(site.location().zone())).plusDays(day);
    Actor office = new Actor(OFFICE, clock.instant());
    site.installation(installationKey)
        .ifPresent(
            installation -> {
              WorkOrder order = new WorkOrder(installation, crew, date, office);
              if (day < 0) {
                order.finish(date.atTime(8, 30).atZone(site.location().zone()).toInstant(), office);
              }
              orders.add(order);
            });
  }
}
