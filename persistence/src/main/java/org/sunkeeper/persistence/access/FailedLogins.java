package org.sunkeeper.persistence.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** Wrong passwords, which all nodes count together. */
@ApplicationScoped
@Transactional
public class FailedLogins {
  @PersistenceContext EntityManager entities;

  /** How many there were since an instant, and when the last was. */
  public record Count(long failures, Instant last) {}

  /** An empty name or address stands for any. */
  public Count count(String name, String address, Instant since) {
    Object[] row =
        (Object[])
            entities
                .createNativeQuery(
                    """
                    select count(*), cast(coalesce(extract(epoch from max(time)), 0) as bigint) from failed_login
                    where ?1 in ('', name) and ?2 in ('', address) and time > ?3
                    """)
                .setParameter(1, name)
                .setParameter(2, address)
                .setParameter(3, since)
                .getSingleResult();
    return new Count((Long) row[0], Instant.ofEpochSecond((Long) row[1]));
  }

  public void add(String name, String address, Instant time, Instant forgetBefore) {
    entities
        .createNativeQuery(
            """
            with old as (delete from failed_login where ctid in (
              select ctid from failed_login where time < ?3 for update skip locked))
            insert into failed_login values (?1, ?2, ?4)
            """)
        .setParameter(1, name)
        .setParameter(2, address)
        .setParameter(3, forgetBefore)
        .setParameter(4, time)
        .executeUpdate();
  }

  public void forget(String name, String address) {
    entities
        .createNativeQuery("delete from failed_login where name = ?1 and ?2 in ('', address)")
        .setParameter(1, name)
        .setParameter(2, address)
        .executeUpdate();
  }
}
