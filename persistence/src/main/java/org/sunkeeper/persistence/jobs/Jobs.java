package org.sunkeeper.persistence.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Site;

/** Each call commits by itself, so that progress shows while the work's transaction is open. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class Jobs {
  @PersistenceContext EntityManager entities;

  public UUID add(@Nullable Long siteId, String askedBy, String node, Instant now) {
    Job job =
        new Job(
            siteId == null ? null : entities.getReference(Site.class, siteId), askedBy, node, now);
    entities.persist(job);
    return job.id();
  }

  public Optional<Job> find(UUID id) {
    return Optional.ofNullable(entities.find(Job.class, id));
  }

  public void update(UUID id, Consumer<Job> change) {
    find(id).ifPresent(change);
  }

  /** Of the nodes that pass a test. */
  public void failRunning(Predicate<String> node, String cause) {
    entities
        .createQuery("from Job where state = :running", Job.class)
        .setParameter("running", Job.Progress.RUNNING)
        .getResultList()
        .stream()
        .filter(job -> node.test(job.node()))
        .forEach(job -> job.fail(cause));
  }

  public void forgetBefore(Instant time) {
    entities
        .createQuery("delete from Job where startedAt < :time")
        .setParameter("time", time)
        .executeUpdate();
  }
}
