package org.sunkeeper.persistence.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@ApplicationScoped
public class Sites {
  @PersistenceContext EntityManager entities;

  public Optional<Site> find(String key) {
    return entities
        .createQuery("from Site where key = :key", Site.class)
        .setParameter("key", key)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** In one query, since every live post needs them. */
  public Optional<Site> findWithSensors(String key) {
    return entities
        .createQuery(
            "from Site site left join fetch site.sensors sensor left join fetch sensor.installation"
                + " where site.key = :key",
            Site.class)
        .setParameter("key", key)
        .getResultList()
        .stream()
        .findFirst();
  }

  public Site get(long id) {
    return entities.find(Site.class, id);
  }

  public List<Site> all() {
    return entities.createQuery("from Site order by lower(name), id", Site.class).getResultList();
  }

  /** By their ids. */
  @Transactional
  public Map<Long, String> activeKeys() {
    return all().stream()
        .filter(site -> !site.archived())
        .collect(Collectors.toMap(Site::id, Site::key));
  }

  /** Of those that are not archived. */
  @Transactional
  public List<Long> ids() {
    return entities
        .createQuery("select id from Site where not archived order by id", Long.class)
        .getResultList();
  }

  @Transactional
  public List<Sensor> sensorsOf(long siteId) {
    return get(siteId).sensors();
  }

  /** Writes a new or changed site now, so that its new parts have their ids. */
  public void save(Site site) {
    entities.persist(site);
    entities.flush();
  }

  /** Reads a site again, as whoever held a lock on it has left it. */
  public Site reload(Site site) {
    entities.flush();
    entities.clear();
    return get(site.id());
  }
}
