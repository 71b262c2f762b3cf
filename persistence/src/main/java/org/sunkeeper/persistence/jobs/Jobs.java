package org.sunkeeper.persistence.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Site;

/** Each call commits by itself, so that progress shows while the work's transaction is open. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Jobs {
  @PersistenceContext EntityManager entities;

  public UUID add(@Nullable Long siteId, String askedBy, String node) {
    Job job =
        new Job(siteId == null ? null : entities.getReference(Site.class, siteId), askedBy, node);
    entities.persist(job);
    return job.id();
  }

  public Optional<Job> find(UUID id) {
    return Optional.ofNullable(entities.find(Job.class, id));
  }

  public void update(UUID id, Consumer<Job> change) {
    find(id).ifPresent(change);
  }

  public void failRunning(String node, String cause) {
    entities
        .createQuery("from Job where node = :node and state = :running", Job.class)
        .setParameter("node", node)
        .setParameter("running", Job.Progress.RUNNING)
        .getResultList()
        .forEach(job -> job.fail(cause));
  }

  public void forgetBefore(Instant time) {
    entities
        .createQuery("delete from Job where startedAt < :time")
        .setParameter("time", time)
        .executeUpdate();
  }
}
