package org.sunkeeper.persistence.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.Site;

/** The days of each site whose findings are out of date. */
@ApplicationScoped
@Transactional
public class ChangedDays {
  @PersistenceContext EntityManager entities;

  public void mark(Site site, Days days) {
    entities
        .createNativeQuery(
            "insert into changed_days (site_id, first_day, last_day) values (?1, ?2, ?3)")
        .setParameter(1, site.id())
        .setParameter(2, days.first())
        .setParameter(3, days.last())
        .executeUpdate();
  }

  /** Removes a site's marks and returns their extent. If the transaction fails, they come back. */
  public Optional<Days> take(Site site) {
    return extent(
        site, "delete from changed_days where site_id = ?1 returning first_day, last_day");
  }

  /** The extent of a site's marks, which stay. */
  public Optional<Days> waiting(Site site) {
    return extent(site, "select first_day, last_day from changed_days where site_id = ?1");
  }

  private Optional<Days> extent(Site site, String marks) {
    Object[] extent =
        (Object[])
            entities
                .createNativeQuery(
                    "with marks as ("
                        + marks
                        + ") select min(first_day) - date '1970-01-01', max(last_day) - date"
                        + " '1970-01-01' from marks")
                .setParameter(1, site.id())
                .getSingleResult();
    return extent[0] instanceof Integer first && extent[1] instanceof Integer last
        ? Optional.of(new Days(LocalDate.ofEpochDay(first), LocalDate.ofEpochDay(last)))
        : Optional.empty();
  }

  /** The ids of the sites that have changed days, longest waiting first. */
  public List<Long> siteIds() {
    List<?> ids =
        entities
            .createNativeQuery("select site_id from changed_days group by site_id order by min(id)")
            .getResultList();
    return ids.stream().map(Long.class::cast).toList();
  }
}
