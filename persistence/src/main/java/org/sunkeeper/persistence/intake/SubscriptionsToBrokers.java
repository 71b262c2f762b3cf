package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
@Transactional
public class SubscriptionsToBrokers {
  @PersistenceContext EntityManager entities;

  public Optional<SubscriptionToBroker> find(long siteId) {
    return Optional.ofNullable(entities.find(SubscriptionToBroker.class, siteId));
  }

  /** Of the sites that are not archived. */
  public List<SubscriptionToBroker.Target> targets() {
    return entities
        .createQuery(
            "from SubscriptionToBroker where siteId in (select id from Site where not archived)",
            SubscriptionToBroker.class)
        .getResultList()
        .stream()
        .map(SubscriptionToBroker::target)
        .toList();
  }

  public void add(SubscriptionToBroker subscription) {
    entities.persist(subscription);
  }

  public void remove(long siteId) {
    find(siteId).ifPresent(entities::remove);
  }

  /** A connection that has since been replaced has nothing to report. */
  public void noteConnection(
      SubscriptionToBroker.Target target, boolean connected, String problem) {
    find(target.siteId())
        .filter(one -> one.target().equals(target))
        .ifPresent(one -> one.noteConnection(connected, problem));
  }
}
