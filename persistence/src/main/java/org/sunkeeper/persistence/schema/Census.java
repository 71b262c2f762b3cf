package org.sunkeeper.persistence.schema;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/** Counts for an operator's monitoring. */
@ApplicationScoped
@Transactional
public class Census {
  @PersistenceContext EntityManager entities;

  public record Counts(
      long sites,
      long sitesAwaitingAnalysis,
      long openAlarms,
      long waitingMails,
      long runningJobs,
      long databaseBytes) {}

  public Counts read() {
    Object[] row =
        (Object[])
            entities
                .createNativeQuery(
                    """
                    select (select count(*) from site where not archived) as sites,
                      (select count(distinct site_id) from changed_days) as changed,
                      (select count(*) from alarm join site on site.id = site_id
                        where state in ('OPEN', 'ACKNOWLEDGED') and not (muted or archived)) as alarms,
                      (select count(*) from letter where state = 'WAITING') as letters,
                      (select count(*) from job where state = 'RUNNING') as jobs,
                      pg_database_size(current_database()) as bytes
                    """)
                .getSingleResult();
    return new Counts(
        (Long) row[0], (Long) row[1], (Long) row[2], (Long) row[3], (Long) row[4], (Long) row[5]);
  }
}
