package org.sunkeeper.persistence.models;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class ModelVersions {
  @PersistenceContext EntityManager entities;

  public Optional<ModelVersion> inUse(@Nullable Installation installation, Purpose purpose) {
    return first(query(idOf(installation), purpose, "and inUse"));
  }

  public Optional<ModelVersion> numbered(Installation installation, int number) {
    return first(
        query(installation.id(), Purpose.MAIN, "and number = :number")
            .setParameter("number", number));
  }

  public Optional<ModelVersion> newest(@Nullable Installation installation, Purpose purpose) {
    return first(query(idOf(installation), purpose, "order by number desc"));
  }

  /** Oldest first. */
  public List<ModelVersion> all(@Nullable Installation installation, Purpose purpose) {
    return query(idOf(installation), purpose, "order by number").getResultList();
  }

  /** How many versions one model has. */
  public record Count(@Nullable Long installationId, Purpose purpose, long versions) {}

  /** Of the models that hold anything. */
  public List<Count> counts() {
    return entities
        .unwrap(Session.class)
        .createNativeQuery(
            "select installation_id, purpose, count(*) from model_version where"
                + " octet_length(content) > 0 group by 1, 2",
            Object[].class)
        .getResultList()
        .stream()
        .map(row -> new Count((Long) row[0], Purpose.valueOf((String) row[1]), (Long) row[2]))
        .toList();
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

  /** Of a model that belongs to no installation, without reading the model. */
  public int sharedNumberInUse(Purpose purpose) {
    return entities
        .createQuery(
            "select number from ModelVersion where installationId is null and purpose = :purpose"
                + " and inUse",
            Integer.class)
        .setParameter("purpose", purpose)
        .getSingleResult();
  }

  private static @Nullable Long idOf(@Nullable Installation installation) {
    return installation == null ? null : installation.id();
  }

  private TypedQuery<ModelVersion> query(
      @Nullable Long installationId, Purpose purpose, String rest) {
    String owner = installationId == null ? "is null" : "= :id";
    TypedQuery<ModelVersion> query =
        entities
            .createQuery(
                "from ModelVersion where installationId "
                    + owner
                    + " and purpose = :purpose "
                    + rest,
                ModelVersion.class)
            .setParameter("purpose", purpose);
    return installationId == null ? query : query.setParameter("id", installationId);
  }

  private static Optional<ModelVersion> first(TypedQuery<ModelVersion> query) {
    return query.setMaxResults(1).getResultList().stream().findFirst();
  }
}
