package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.SiteDay;
import org.sunkeeper.persistence.plant.Site;

/** Each site's energy by day: the sum of its arrays, and what its revenue meter has counted. */
@ApplicationScoped
@Transactional
public class SiteDays {
  private static final String READ =
      """
      with arrays as (
        select site_id, day, sum(energy_kwh) as kwh, count(*) filter (where not partial) as whole
        from pv_day join installation on id = installation_id
        where site_id = any (?1) and day between ?2 and ?3 and energy_kwh <> 'NaN' group by 1, 2),
      meters as (select * from meter_day where site_id = any (?1) and day between ?2 and ?3),
      begun as materialized (
        select site_id, (select min(day) from pv_day where installation_id = id) as day, count(*)
        from installation where site_id in (select site_id from meters) group by 1, 2)
      select site_id, day - date '1970-01-01', coalesce(arrays.kwh, 'NaN'),
        coalesce(whole >= (select sum(count) from begun
          where begun.site_id = meters.site_id and begun.day <= meters.day), false),
        coalesce(meters.kwh, 'NaN')
      from arrays full join meters using (site_id, day) order by 2
      """;

  @PersistenceContext EntityManager entities;

  /** Oldest first. */
  public List<SiteDay> of(Site site, Days days) {
    return of(List.of(site), days).getOrDefault(site.id(), List.of());
  }

  /** By the site's id, each oldest first. */
  public Map<Long, List<SiteDay>> of(List<Site> sites, Days days) {
    List<?> rows =
        entities
            .createNativeQuery(READ)
            .setParameter(1, sites.stream().map(Site::id).toArray(Long[]::new))
            .setParameter(2, days.first())
            .setParameter(3, days.last())
            .getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .collect(
            Collectors.groupingBy(
                row -> (Long) row[0],
                Collectors.mapping(
                    row ->
                        new SiteDay(
                            LocalDate.ofEpochDay((Integer) row[1]),
                            (Double) row[2],
                            (Boolean) row[3],
                            (Double) row[4]),
                    Collectors.toList())));
  }

  /** Puts the meter's days in the place of all that a span held. */
  public void replaceMetered(Site site, Days span, Map<LocalDate, Double> kwh) {
    entities
        .createNativeQuery("delete from meter_day where site_id = ?1 and day between ?2 and ?3")
        .setParameter(1, site.id())
        .setParameter(2, span.first())
        .setParameter(3, span.last())
        .executeUpdate();
    if (!kwh.isEmpty()) {
      entities
          .createNativeQuery(
              "insert into meter_day select ?1, date '1970-01-01' + day, kwh from unnest(?2, ?3) as"
                  + " days (day, kwh)")
          .setParameter(1, site.id())
          .setParameter(
              2, kwh.keySet().stream().map(date -> (int) date.toEpochDay()).toArray(Integer[]::new))
          .setParameter(3, kwh.values().toArray(Double[]::new))
          .executeUpdate();
    }
  }
}
