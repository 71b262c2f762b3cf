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
public class Letters {
  @PersistenceContext EntityManager entities;

  public void add(Letter letter) {
    entities.persist(letter);
  }

  public void update(long id, Consumer<Letter> change) {
    Optional.ofNullable(entities.find(Letter.class, id)).ifPresent(change);
  }

  /** Oldest first. */
  public List<Letter> waiting() {
    return entities
        .createQuery("from Letter where state = WAITING order by id", Letter.class)
        .getResultList();
  }

  /** Those written since an instant, and any that still wait. Newest first. */
  public List<Letter> recent(MailChoice to, Instant since) {
    return entities
        .createQuery(
            "from Letter where personId = :id and (writtenAt >= :since or state = WAITING) order by"
                + " id desc",
            Letter.class)
        .setParameter("id", to.personId())
        .setParameter("since", since)
        .getResultList();
  }

  public List<Letter> newest(int most) {
    return entities
        .createQuery("from Letter order by id desc", Letter.class)
        .setMaxResults(most)
        .getResultList();
  }

  public void retryNow() {
    entities
        .createQuery(
            "update Letter set nextAttempt = writtenAt, attempts = 0 where state = WAITING")
        .executeUpdate();
  }

  public void forgetBefore(Instant time) {
    entities
        .createQuery("delete from Letter where writtenAt < :time and state <> WAITING")
        .setParameter("time", time)
        .executeUpdate();
  }
}
