package org.sunkeeper.persistence.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@ApplicationScoped
public class SiteStandings {
  @PersistenceContext EntityManager entities;

  public void put(Site site, SiteStanding.Line line) {
    entities.merge(new SiteStanding(site, line));
  }

  public Optional<SiteStanding.Line> of(Site site) {
    return Optional.ofNullable(entities.find(SiteStanding.class, site.id()))
        .map(SiteStanding::line);
  }

  /** By their sites' ids. */
  public Map<Long, SiteStanding.Line> all() {
    return entities
        .createQuery("from SiteStanding", SiteStanding.class)
        .setHint("org.hibernate.readOnly", true)
        .getResultList()
        .stream()
        .collect(Collectors.toMap(SiteStanding::siteId, SiteStanding::line));
  }
}
