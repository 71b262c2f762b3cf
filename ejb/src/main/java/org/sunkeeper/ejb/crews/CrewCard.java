package org.sunkeeper.ejb.crews;

import java.time.DayOfWeek;
import java.util.List;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.crews.Crew;

/**
 * A crew as one person sees it.
 *
 * @param sites those of its sites that the person has
 * @param editable whether the person has all of its sites
 */
public record CrewCard(
    String key, String name, Team team, List<SiteHeading> sites, boolean editable) {

  static CrewCard of(Crew crew, Person person) {
    List<SiteHeading> own = crew.sites().stream().filter(person::has).map(SiteHeading::of).toList();
    return new CrewCard(
        crew.key(), crew.name(), crew.team(), own, own.size() == crew.sites().size());
  }

  public List<DayOfWeek> workingDays() {
    return team.workingDays().stream().sorted().toList();
  }

  /** Its sites share one. */
  public String currency() {
    return sites.isEmpty() ? "" : sites.get(0).currency();
  }
}
