package org.sunkeeper.persistence.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Days;

/** Rows with a {@link DayKey}. They are detached, since they are only ever replaced whole. */
@ApplicationScoped
@Transactional
public class DayRows {
  private static final String OF_DAYS =
      " where key.installationId = :id and key.day between :first and :last";

  @PersistenceContext EntityManager entities;

  /** Puts the given rows in the place of all that a span held. */
  public <T> void replace(Class<T> type, Installation owner, Days span, List<T> rows) {
    within(entities.createQuery("delete from " + type.getSimpleName() + OF_DAYS), owner, span)
        .executeUpdate();
    if (!rows.isEmpty()) {
      rows.forEach(entities::persist);
      entities.flush();
      rows.forEach(entities::detach);
    }
  }

  /** Oldest first. */
  public <T> List<T> between(Class<T> type, Installation owner, Days span) {
    return list(type, owner, span, " order by key.day", Integer.MAX_VALUE);
  }

  /** The first and last day that has a row. */
  public Optional<Days> extent(Class<?> type, Installation owner) {
    Object[] ends =
        within(
                entities.createQuery(
                    "select min(key.day), max(key.day) from " + type.getSimpleName() + OF_DAYS,
                    Object[].class),
                owner,
                Days.ALL.widenedBy(2))
            .getSingleResult();
    return Optional.ofNullable((LocalDate) ends[0])
        .map(first -> new Days(first, (LocalDate) ends[1]));
  }

  /** The rest of the query may add conditions and an order. */
  public <T> List<T> list(Class<T> type, Installation owner, Days span, String rest, int most) {
    TypedQuery<T> query =
        entities.createQuery("from " + type.getSimpleName() + OF_DAYS + rest, type);
    List<T> rows = within(query, owner, span).setMaxResults(most).getResultList();
    rows.forEach(entities::detach);
    return rows;
  }

  private static <Q extends Query> Q within(Q query, Installation owner, Days span) {
    query
        .setParameter("id", owner.id())
        .setParameter("first", span.first())
        .setParameter("last", span.last());
    return query;
  }
}
