package org.sunkeeper.persistence.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.crews.Plan;

@ApplicationScoped
public class Misfits {
  @PersistenceContext EntityManager entities;

  /** By the id of the installation. */
  public Map<Long, Plan.Reason> all() {
    return entities.createQuery("from Misfit", Misfit.class).getResultList().stream()
        .collect(Collectors.toMap(Misfit::installationId, Misfit::reason));
  }

  public void replace(Collection<Long> installationIds, Map<Long, Plan.Reason> reasons) {
    entities
        .createQuery("delete from Misfit where installationId in :ids")
        .setParameter("ids", installationIds)
        .executeUpdate();
    reasons.forEach((id, reason) -> entities.persist(new Misfit(id, reason)));
  }
}
