package org.sunkeeper.persistence.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

@ApplicationScoped
@Transactional
public class Emails {
  @PersistenceContext EntityManager entities;

  public void add(Email email) {
    entities.persist(email);
  }

  public void update(long id, Consumer<Email> change) {
    Optional.ofNullable(entities.find(Email.class, id)).ifPresent(change);
  }

  /** Oldest first. */
  public List<Email> waiting() {
    return entities
        .createQuery("from Email where state = WAITING order by id", Email.class)
        .getResultList();
  }

  /** Those written since an instant, and any that still wait. Newest first. */
  public List<Email> recent(MailChoice to, Instant since) {
    return entities
        .createQuery(
            "from Email where personId = :id and (writtenAt >= :since or state = WAITING) order by"
                + " id desc",
            Email.class)
        .setParameter("id", to.personId())
        .setParameter("since", since)
        .getResultList();
  }

  public List<Email> newest(int most) {
    return entities
        .createQuery("from Email order by id desc", Email.class)
        .setMaxResults(most)
        .getResultList();
  }

  public void retryNow() {
    entities
        .createQuery("update Email set nextAttempt = writtenAt, attempts = 0 where state = WAITING")
        .executeUpdate();
  }

  public void forgetBefore(Instant time) {
    entities
        .createQuery("delete from Email where writtenAt < :time and state <> WAITING")
        .setParameter("time", time)
        .executeUpdate();
  }
}
