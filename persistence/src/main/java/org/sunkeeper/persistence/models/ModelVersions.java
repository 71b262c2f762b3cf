package org.sunkeeper.persistence.models;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class ModelVersions {
  @PersistenceContext EntityManager entities;

  public Optional<ModelVersion> inUse(Installation installation) {
    return first(query(installation.id(), "and inUse"));
  }

  /** Newest first. */
  public List<ModelVersion> all(Installation installation) {
    return query(installation.id(), "").getResultList();
  }

  public void add(ModelVersion version) {
    version.numberAs(
        first(query(version.installationId(), "")).map(ModelVersion::number).orElse(0) + 1);
    entities.persist(version);
  }

  public void use(ModelVersion version) {
    first(query(version.installationId(), "and inUse")).ifPresent(ModelVersion::retire);
    entities.flush();
    version.use();
    entities.flush();
  }

  private TypedQuery<ModelVersion> query(long installationId, String condition) {
    return entities
        .createQuery(
            "from ModelVersion where installationId = :id " + condition + " order by number desc",
            ModelVersion.class)
        .setParameter("id", installationId);
  }

  private static Optional<ModelVersion> first(TypedQuery<ModelVersion> query) {
    return query.setMaxResults(1).getResultList().stream().findFirst();
  }
}
