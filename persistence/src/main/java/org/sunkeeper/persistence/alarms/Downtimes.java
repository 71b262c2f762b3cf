package org.sunkeeper.persistence.alarms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
public class Downtimes {
  @PersistenceContext EntityManager entities;

  /** Oldest first. */
  public List<Downtime> of(Site site) {
    return entities
        .createQuery("from Downtime where site = :site order by startTime, id", Downtime.class)
        .setParameter("site", site)
        .getResultList();
  }

  public void add(Downtime downtime) {
    entities.persist(downtime);
  }

  public void remove(Downtime downtime) {
    entities.remove(downtime);
  }
}
