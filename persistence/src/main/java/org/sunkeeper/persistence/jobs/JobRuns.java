package org.sunkeeper.persistence.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;

/** Keeps each job's newest runs, and apart from them its newest failures. */
@ApplicationScoped
@Transactional
public class JobRuns {
  private static final int KEPT = 5;

  @PersistenceContext EntityManager entities;

  public void add(JobRun run) {
    entities.persist(run);
    entities
        .createNativeQuery(
            """
            delete from chore_run where id in (
              select id from chore_run where chore = ?1 and (failure is not null) = ?2
              order by id desc offset ?3)
            """)
        .setParameter(1, run.job())
        .setParameter(2, run.failure().isPresent())
        .setParameter(3, KEPT)
        .executeUpdate();
  }

  /** Newest first. */
  public List<JobRun> all() {
    return entities.createQuery("from JobRun order by id desc", JobRun.class).getResultList();
  }
}
