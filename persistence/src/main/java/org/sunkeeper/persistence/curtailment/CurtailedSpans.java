package org.sunkeeper.persistence.curtailment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
@Transactional
public class CurtailedSpans {
  @PersistenceContext EntityManager entities;

  /** Those that reach into a span, oldest first. */
  public List<CurtailedSpan> of(Site site, Instant from, Instant to) {
    return entities
        .createQuery(
            "from CurtailedSpan where siteId = :id and entry.startTime < :to and entry.endTime >"
                + " :from order by entry.startTime, id",
            CurtailedSpan.class)
        .setParameter("id", site.id())
        .setParameter("from", from)
        .setParameter("to", to)
        .getResultList();
  }

  public void add(CurtailedSpan span) {
    entities.persist(span);
  }

  public void remove(CurtailedSpan span) {
    entities.remove(span);
  }
}
