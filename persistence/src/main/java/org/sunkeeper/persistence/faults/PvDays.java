package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.Installation;

/** The analysed days of PV arrays. They are detached, since they are only ever replaced whole. */
@ApplicationScoped
@Transactional
public class PvDays {
  private static final String OF_DAYS =
      " where key.installationId = :id and key.day between :first and :last";

  @PersistenceContext EntityManager entities;

  /** Puts the given days in the place of all that a span held. */
  public void replace(Installation array, Days span, List<AnalysedDay> days) {
    within(entities.createQuery("delete from PvDay" + OF_DAYS), array, span).executeUpdate();
    within(entities.createQuery("delete from PvTrace" + OF_DAYS), array, span).executeUpdate();
    List<Object> rows = new ArrayList<>();
    for (AnalysedDay day : days) {
      rows.add(new PvDay(array.id(), day));
      rows.add(new PvTrace(new DayKey(array.id(), day.date()), day.trace()));
    }
    rows.forEach(entities::persist);
    entities.flush();
    rows.forEach(entities::detach);
  }

  public List<PvDay> between(Installation array, Days span) {
    return list(PvDay.class, array, span, " order by key.day", Integer.MAX_VALUE);
  }

  public List<Trace> traces(Installation array, Days span) {
    return list(PvTrace.class, array, span, " order by key.day", Integer.MAX_VALUE).stream()
        .map(PvTrace::trace)
        .toList();
  }

  /** The first and last analysed day. */
  public Optional<Days> extent(Installation array) {
    return list(PvDay.class, array, Days.ALL.widenedBy(2), " order by key.day", 1).stream()
        .findFirst()
        .map(
            first ->
                new Days(
                    first.date(),
                    lastBefore(array, LocalDate.of(9999, 1, 1)).orElseThrow().date()));
  }

  public Optional<PvDay> lastBefore(Installation array, LocalDate date) {
    return last(array, date, "");
  }

  public Optional<PvDay> lastClearBefore(Installation array, LocalDate date) {
    return last(array, date, " and clear");
  }

  public long countJudged(Installation array) {
    return entities
        .createQuery(
            "select count(*) from PvDay where key.installationId = :id and judged", Long.class)
        .setParameter("id", array.id())
        .getSingleResult();
  }

  private Optional<PvDay> last(Installation array, LocalDate end, String condition) {
    Days before = new Days(LocalDate.EPOCH, end.minusDays(1));
    return list(PvDay.class, array, before, condition + " order by key.day desc", 1).stream()
        .findFirst();
  }

  private <T> List<T> list(Class<T> type, Installation array, Days span, String rest, int most) {
    TypedQuery<T> query =
        entities.createQuery("from " + type.getSimpleName() + OF_DAYS + rest, type);
    List<T> rows = within(query, array, span).setMaxResults(most).getResultList();
    rows.forEach(entities::detach);
    return rows;
  }

  private static <Q extends Query> Q within(Q query, Installation array, Days span) {
    query
        .setParameter("id", array.id())
        .setParameter("first", span.first())
        .setParameter("last", span.last());
    return query;
  }
}
