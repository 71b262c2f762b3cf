package org.sunkeeper.persistence.crews;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.persistence.plant.Site;

/** People who clean, and the sites that they serve. A retired crew stays for its past orders. */
@Entity
public class Crew {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String key;
  private String name = "";
  private double latitude;
  private double longitude;
  private int[] workingDays = {};
  private double hoursPerDay;
  private double costPerKm;
  private boolean retired;

  @ManyToMany
  @JoinTable(
      name = "crew_site",
      joinColumns = @JoinColumn(name = "crew_id"),
      inverseJoinColumns = @JoinColumn(name = "site_id"))
  private Set<Site> sites = new HashSet<>();

  protected Crew() {}

  public Crew(String key) {
    this.key = key;
  }

  /** The team's id plays no part. */
  public void describe(String newName, Team team, Collection<Site> served) {
    name = newName;
    latitude = team.base().latitude();
    longitude = team.base().longitude();
    workingDays = team.workingDays().stream().mapToInt(DayOfWeek::getValue).sorted().toArray();
    hoursPerDay = team.hoursPerDay();
    costPerKm = team.costPerKm();
    retired = false;
    sites.clear();
    sites.addAll(served);
  }

  public void retire() {
    retired = true;
  }

  public boolean serves(Site site) {
    return !retired && sites.stream().anyMatch(own -> own.id() == site.id());
  }

  public long id() {
    return id;
  }

  public String key() {
    return key;
  }

  public String name() {
    return name;
  }

  public boolean retired() {
    return retired;
  }

  public List<Site> sites() {
    return sites.stream().sorted(Comparator.comparing(Site::key)).toList();
  }

  public Team team() {
    return new Team(
        id,
        new Place(latitude, longitude),
        Arrays.stream(workingDays).mapToObj(DayOfWeek::of).collect(Collectors.toSet()),
        hoursPerDay,
        costPerKm);
  }
}
