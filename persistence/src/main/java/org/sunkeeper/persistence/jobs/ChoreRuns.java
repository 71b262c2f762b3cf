package org.sunkeeper.persistence.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;

/** Keeps each chore's newest runs, and apart from them its newest failures. */
@ApplicationScoped
@Transactional
public class ChoreRuns {
  private static final int KEPT = 5;

  @PersistenceContext EntityManager entities;

  public void add(ChoreRun run) {
    entities.persist(run);
    entities
        .createNativeQuery(
            """
            delete from chore_run where id in (
              select id from chore_run where chore = ?1 and (failure is not null) = ?2
              order by id desc offset ?3)
            """)
        .setParameter(1, run.chore())
        .setParameter(2, run.failure().isPresent())
        .setParameter(3, KEPT)
        .executeUpdate();
  }

  /** Newest first. */
  public List<ChoreRun> all() {
    return entities.createQuery("from ChoreRun order by id desc", ChoreRun.class).getResultList();
  }
}
