package org.sunkeeper.persistence.alarms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
public class Alarms {
  private static final String OPEN = "endTime is null and state <> DISMISSED";

  @PersistenceContext EntityManager entities;

  /** Without loading it, so that it can be read under the site's lock. */
  public Optional<Long> siteIdOf(long id) {
    return entities
        .createQuery("select site.id from Alarm where id = :id", Long.class)
        .setParameter("id", id)
        .getResultList()
        .stream()
        .findFirst();
  }

  public Optional<Alarm> find(long id) {
    return Optional.ofNullable(entities.find(Alarm.class, id));
  }

  /** Without loading it, so that it can be read under the site's lock. */
  public boolean hasOrder(long orderId) {
    return entities
            .createQuery("select count(*) from Alarm where orderId = :id", Long.class)
            .setParameter("id", orderId)
            .getSingleResult()
        > 0;
  }

  public Optional<Alarm> ofOrder(long orderId) {
    return query("orderId = :id").setParameter("id", orderId).getResultList().stream().findFirst();
  }

  /** Oldest first. */
  public List<Alarm> of(Collection<Site> sites) {
    return at(sites, "true order by startTime, id").getResultList();
  }

  public List<Alarm> open(Collection<Site> sites) {
    return at(sites, OPEN).getResultList();
  }

  /** Those closed by hand too, as long as their problems last. */
  public List<Alarm> lasting(Site site) {
    return at(List.of(site), "endTime is null order by id").getResultList();
  }

  /** Newest first. */
  public List<Alarm> closed(Collection<Site> sites, int skipped, int most) {
    return at(sites, "not (" + OPEN + ") order by lastSeen desc, id desc")
        .setFirstResult(skipped)
        .setMaxResults(most)
        .getResultList();
  }

  /** Those about an array or its whole site that share some time with a span. */
  public List<Alarm> during(Installation installation, Instant from, Instant to) {
    return query(
            "site = :site and subject in (:key, '') and startTime < :to and lastSeen > :from order"
                + " by id")
        .setParameter("site", installation.site())
        .setParameter("key", installation.key())
        .setParameter("from", from)
        .setParameter("to", to)
        .getResultList();
  }

  public List<Alarm> withdrawn(Collection<Site> sites) {
    return at(sites, "state = WITHDRAWN and not planned").getResultList();
  }

  public void add(Alarm alarm) {
    entities.persist(alarm);
  }

  public void remove(Alarm alarm) {
    entities.remove(alarm);
  }

  private TypedQuery<Alarm> at(Collection<Site> sites, String rest) {
    return query("array_contains(:sites, site.id) and " + rest)
        .setParameter("sites", sites.stream().map(Site::id).toArray(Long[]::new));
  }

  private TypedQuery<Alarm> query(String condition) {
    return entities.createQuery("from Alarm where " + condition, Alarm.class);
  }
}
