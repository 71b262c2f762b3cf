package org.sunkeeper.persistence.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
public class AuditEntries {
  @PersistenceContext EntityManager entities;

  public void add(AuditEntry.Change change) {
    entities.persist(new AuditEntry(change));
  }

  /** Those before an id that hold a text in any letter case, newest first. */
  public List<AuditEntry> search(String text, long beforeId, int most) {
    return entities
        .createQuery(
            "from AuditEntry where id < :before and locate(lower(:text),"
                + " lower(concat(change.person, ' ', change.action, ' ', change.subject, ' ',"
                + " change.detail))) > 0 order by id desc",
            AuditEntry.class)
        .setParameter("before", beforeId)
        .setParameter("text", text)
        .setMaxResults(most)
        .getResultList();
  }
}
