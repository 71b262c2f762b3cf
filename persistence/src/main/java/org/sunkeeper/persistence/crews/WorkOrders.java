package org.sunkeeper.persistence.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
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

  public List<WorkOrder> between(Days days) {
    return query("day between :first and :last order by day, id")
        .setParameter("first", days.first())
        .setParameter("last", days.last())
        .getResultList();
  }

  public List<WorkOrder> open() {
    return query("status in (PROPOSED, SCHEDULED) order by day, id").getResultList();
  }

  /** Its cleanings, by their planned day. */
  public List<WorkOrder> of(Installation installation) {
    return query("installation = :owner and repairHours is null order by day, id")
        .setParameter("owner", installation)
        .getResultList();
  }

  /** Its cleanings, by the time that they were finished. */
  public List<WorkOrder> done(Installation installation) {
    return query(
            "installation = :owner and repairHours is null and status = DONE order by finishedAt,"
                + " id")
        .setParameter("owner", installation)
        .getResultList();
  }

  /** Repairs too. */
  public List<WorkOrder> doneAt(Site site) {
    return query("installation.site = :site and status = DONE order by finishedAt, id")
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
    return entities.createQuery("from WorkOrder where " + rest, WorkOrder.class);
  }
}
