package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.PlantBoard;
import org.sunkeeper.persistence.plant.Site;

/** The days of all of a site's arrays at once, and what its page shows of them. */
@ApplicationScoped
@Transactional
public class PlantDays {
  private static final String OF_SITE =
      " one where one.key.day between :first and :last and one.key.installationId in (select id"
          + " from Installation where site = :site)";

  @PersistenceContext EntityManager entities;

  /**
   * What an array gave on a day of what it should have, or NaN. Curtailment does not count against
   * it.
   */
  public record Share(long installationId, LocalDate date, double share) {}

  public Optional<LocalDate> last(Site site) {
    return Optional.ofNullable(
            (Integer)
                entities
                    .createNativeQuery(
                        """
                        select max((select max(day) from pv_day where installation_id = one.id)) - date '1970-01-01'
                        from installation one where site_id = ?1
                        """)
                    .setParameter(1, site.id())
                    .getSingleResult())
        .map(LocalDate::ofEpochDay);
  }

  /**
   * Of the expected energy, or without any of what it would have given but for the faults found.
   */
  public List<Share> shares(Site site, Days days) {
    List<?> rows =
        entities
            .createNativeQuery(
                """
                select installation_id, day - date '1970-01-01', coalesce(
                  (balance[1] + curtailed_kwh) / nullif(expected_kwh, 0),
                  case when judged then energy_kwh / nullif(energy_kwh + lost_kwh, 0) end, 'NaN')
                from pv_day join installation on id = installation_id
                where site_id = ?1 and day between ?2 and ?3
                """)
            .setParameter(1, site.id())
            .setParameter(2, days.first())
            .setParameter(3, days.last())
            .getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .map(
            row ->
                new Share((Long) row[0], LocalDate.ofEpochDay((Integer) row[1]), (Double) row[2]))
        .toList();
  }

  /** By the array's id, each oldest first. */
  public Map<Long, List<Trace>> traces(Site site, Days days) {
    return rows(PvTrace.class, site, days)
        .collect(
            Collectors.groupingBy(
                PvTrace::installationId, Collectors.mapping(PvTrace::trace, Collectors.toList())));
  }

  /** By the array's id, each oldest first. */
  public Map<Long, List<StringDay>> strings(Site site, Days days) {
    return rows(PvStringDay.class, site, days)
        .collect(
            Collectors.groupingBy(
                PvStringDay::installationId,
                Collectors.mapping(PvStringDay::day, Collectors.toList())));
  }

  private <T> Stream<T> rows(Class<T> type, Site site, Days days) {
    List<T> rows =
        entities
            .createQuery("from " + type.getSimpleName() + OF_SITE + " order by one.key.day", type)
            .setParameter("site", site)
            .setParameter("first", days.first())
            .setParameter("last", days.last())
            .getResultList();
    rows.forEach(entities::detach);
    return rows.stream();
  }

  public void putBoard(Site site, Optional<PlantBoard> board) {
    entities
        .createNativeQuery("delete from site_board where site_id = ?1")
        .setParameter(1, site.id())
        .executeUpdate();
    board.ifPresent(
        made ->
            entities
                .createNativeQuery("insert into site_board values (?1, ?2)")
                .setParameter(1, site.id())
                .setParameter(2, made.toBytes())
                .executeUpdate());
  }

  public Optional<PlantBoard> board(Site site) {
    List<?> rows =
        entities
            .createNativeQuery("select content from site_board where site_id = ?1")
            .setParameter(1, site.id())
            .getResultList();
    return rows.stream().findFirst().map(content -> PlantBoard.fromBytes((byte[]) content));
  }
}
