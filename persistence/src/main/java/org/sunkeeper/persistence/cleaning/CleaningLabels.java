package org.sunkeeper.persistence.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class CleaningLabels {
  @PersistenceContext EntityManager entities;

  /** In the order of the times that they speak of. */
  public List<CleaningLabel> of(Installation installation) {
    return entities
        .createQuery(
            "from CleaningLabel where installationId = :id order by time", CleaningLabel.class)
        .setParameter("id", installation.id())
        .getResultList();
  }

  public void add(CleaningLabel label) {
    entities.persist(label);
  }

  public void remove(CleaningLabel label) {
    entities.remove(label);
  }
}
