package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.stream.Collectors;

/** For how long each array has been watched. */
@ApplicationScoped
public class JudgedDays {
  @PersistenceContext EntityManager entities;

  /** By the array's id, without those that have none. */
  public Map<Long, Long> counts() {
    return entities
        .createQuery(
            "select key.installationId, count(*) from PvDay where judged group by"
                + " key.installationId",
            Object[].class)
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1]));
  }
}
