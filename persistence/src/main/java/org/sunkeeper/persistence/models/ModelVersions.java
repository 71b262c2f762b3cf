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

  public Optional<ModelVersion> inUse(Installation installation, Purpose purpose) {
    return first(query(installation.id(), purpose, "and inUse"));
  }

  public Optional<ModelVersion> newest(Installation installation, Purpose purpose) {
    return first(query(installation.id(), purpose, "order by number desc"));
  }

  /** Oldest first. */
  public List<ModelVersion> all(Installation installation, Purpose purpose) {
    return query(installation.id(), purpose, "order by number").getResultList();
  }

  public void add(ModelVersion version) {
    version.numberAs(
        first(query(version.installationId(), version.purpose(), "order by number desc"))
                .map(ModelVersion::number)
                .orElse(0)
            + 1);
    entities.persist(version);
  }

  public void use(ModelVersion version) {
    first(query(version.installationId(), version.purpose(), "and inUse"))
        .ifPresent(ModelVersion::retire);
    entities.flush();
    version.use();
    entities.flush();
  }

  private TypedQuery<ModelVersion> query(long installationId, Purpose purpose, String rest) {
    return entities
        .createQuery(
            "from ModelVersion where installationId = :id and purpose = :purpose " + rest,
            ModelVersion.class)
        .setParameter("id", installationId)
        .setParameter("purpose", purpose);
  }

  private static Optional<ModelVersion> first(TypedQuery<ModelVersion> query) {
    return query.setMaxResults(1).getResultList().stream().findFirst();
  }
}
