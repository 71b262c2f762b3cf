package org.sunkeeper.persistence.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** The nodes that share this database, as their schedulers report in. */
@ApplicationScoped
@Transactional
public class Nodes {
  /** Four missed reports. */
  private static final Duration GONE_AFTER = Duration.ofSeconds(30);

  @PersistenceContext EntityManager entities;
  @Inject Clock clock;

  /** By name. */
  public List<String> alive() {
    List<?> names =
        entities
            .createNativeQuery(
                "select instance_name from qrtz_scheduler_state where last_checkin_time > ?1 order"
                    + " by 1")
            .setParameter(1, clock.instant().minus(GONE_AFTER).toEpochMilli())
            .getResultList();
    return names.stream().map(String.class::cast).toList();
  }
}
