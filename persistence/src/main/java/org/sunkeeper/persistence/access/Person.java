package org.sunkeeper.persistence.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sunkeeper.persistence.plant.Site;

/** Someone who can log in. An administrator has every site; the others have those listed. */
@Entity
public class Person {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String name;
  private String passwordHash;

  @Enumerated(EnumType.STRING)
  private Role role = Role.MAINTENANCE;

  @ManyToMany
  @JoinTable(
      name = "person_site",
      joinColumns = @JoinColumn(name = "person_id"),
      inverseJoinColumns = @JoinColumn(name = "site_id"))
  private Set<Site> sites = new HashSet<>();

  protected Person() {}

  public Person(String name, String passwordHash) {
    this.name = name;
    this.passwordHash = passwordHash;
  }

  public void changePassword(String newHash) {
    passwordHash = newHash;
  }

  public void assign(Role newRole, Collection<Site> newSites) {
    role = newRole;
    sites.clear();
    sites.addAll(newSites);
  }

  public boolean has(Site site) {
    return role == Role.ADMIN || sites.stream().anyMatch(own -> own.id() == site.id());
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String passwordHash() {
    return passwordHash;
  }

  public Role role() {
    return role;
  }

  public List<String> siteKeys() {
    return sites.stream().map(Site::key).sorted().toList();
  }
}
