package org.sunkeeper.persistence.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
public class WorkOrders {
  @PersistenceContext EntityManager entities;
  @Inject Clock clock;

  public Optional<WorkOrder> find(long id) {
    return Optional.ofNullable(entities.find(WorkOrder.class, id));
  }

  /** By the day that they were done on, or else are planned for. */
  public List<WorkOrder> between(Days days) {
    Days anywhere = days.widenedBy(1);
    return query(
            "(day between :first and :last or finishedAt between :from and :to) and (status = DONE"
                + " or not installation.site.archived)")
        .setParameter("first", days.first())
        .setParameter("last", days.last())
        .setParameter("from", anywhere.first().atStartOfDay(ZoneOffset.UTC).toInstant())
        .setParameter("to", anywhere.last().plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant())
        .getResultList()
        .stream()
        .filter(order -> days.contains(order.workDay()))
        .sorted(Comparator.comparing(WorkOrder::workDay).thenComparing(WorkOrder::id))
        .toList();
  }

  /** Those of an archived site rest until it is active again. */
  public List<WorkOrder> open() {
    return query(
            "status in (PROPOSED, SCHEDULED) and not installation.site.archived order by day, o.id")
        .getResultList();
  }

  /** Its cleanings, by their planned day. */
  public List<WorkOrder> of(Installation installation) {
    return query("installation = :owner and repairHours is null order by day, o.id")
        .setParameter("owner", installation)
        .getResultList();
  }

  /** Its cleanings, by the time that they were finished. */
  public List<WorkOrder> done(Installation installation) {
    return query(
            "installation = :owner and repairHours is null and status = DONE order by finishedAt,"
                + " o.id")
        .setParameter("owner", installation)
        .getResultList();
  }

  /** Repairs too. */
  public List<WorkOrder> doneAt(Site site) {
    return query("installation.site = :site and status = DONE order by finishedAt, o.id")
        .setParameter("site", site)
        .getResultList();
  }

  public void add(WorkOrder order) {
    entities.persist(order);
  }

  /** A proposal that no person has touched leaves no trace. */
  public void withdraw(WorkOrder order) {
    if (order.events().stream().allMatch(event -> event.person() == null)) {
      entities.remove(order);
    } else {
      order.cancel(Actor.automatic(clock.instant()));
    }
  }

  public void reopen(WorkOrder order, Actor by) {
    order.reopen(by);
    entities
        .createNativeQuery(
            "update work_order set outcome = null, regained_kwh = null where id = ?1")
        .setParameter(1, order.id())
        .executeUpdate();
  }

  public void judge(WorkOrder order, Verdict verdict) {
    if (!order.verdict().equals(Optional.of(verdict))) {
      order.judge(verdict);
      entities
          .createNativeQuery(
              "update work_order set outcome = ?1, regained_kwh = nullif(?2, 'NaN') where id = ?3")
          .setParameter(1, verdict.outcome().name())
          .setParameter(2, Objects.requireNonNullElse(verdict.regainedKwh(), Double.NaN))
          .setParameter(3, order.id())
          .executeUpdate();
    }
  }

  private TypedQuery<WorkOrder> query(String rest) {
    return entities.createQuery("select o from WorkOrder o where " + rest, WorkOrder.class);
  }
}
