package org.sunkeeper.persistence.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;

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

  /** Without loading the site's other sensors. */
  public Optional<Sensor> sensor(Site site, String key) {
    return entities
        .createQuery("from Sensor where site = :site and key = :key", Sensor.class)
        .setParameter("site", site)
        .setParameter("key", key)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** Without loading the site's other installations. */
  public Optional<Installation> installation(Site site, String key) {
    return entities
        .createQuery("from Installation where site = :site and key = :key", Installation.class)
        .setParameter("site", site)
        .setParameter("key", key)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** The first whose key, column, quantity or installation has each of some words in it. */
  public List<Sensor> sensorsLike(Site site, List<String> words, int most) {
    return like(
            Sensor.class,
            "left join fetch one.installation owner",
            "concat(one.key, ' ', one.fileColumn, ' ', cast(one.quantity as string), ' ',"
                + " one.stringName, ' ', coalesce(owner.name, ''))",
            site,
            words)
        .setMaxResults(most)
        .getResultList();
  }

  /** The same by key and name. */
  public List<Installation> installationsLike(Site site, List<String> words, int most) {
    return like(Installation.class, "", "concat(one.key, ' ', one.name)", site, words)
        .setMaxResults(most)
        .getResultList();
  }

  private <T> TypedQuery<T> like(
      Class<T> type, String join, String text, Site site, List<String> words) {
    TypedQuery<T> query =
        entities.createQuery(
            "select one from "
                + type.getSimpleName()
                + " one "
                + join
                + " where one.site = :site"
                + IntStream.range(0, words.size())
                    .mapToObj(at -> " and locate(:word" + at + ", lower(" + text + ")) > 0")
                    .collect(Collectors.joining())
                + " order by one.position",
            type);
    IntStream.range(0, words.size())
        .forEach(at -> query.setParameter("word" + at, words.get(at).toLowerCase(Locale.ROOT)));
    return query.setParameter("site", site);
  }

  /** Other active sites that share their light, the nearest first. Simulated ones keep apart. */
  public List<Site> near(Site site, double withinKm, int most) {
    double kmPerDegree = 111.2;
    Location place = site.location();
    return entities
        .createQuery(
            """
            from Site where id <> :id and not archived and sharesLight and simulated = :simulated
              and power(latitude - :north, 2) + power((longitude - :east) * :narrowing, 2) <= :reach
            order by power(latitude - :north, 2) + power((longitude - :east) * :narrowing, 2), id
            """,
            Site.class)
        .setParameter("id", site.id())
        .setParameter("simulated", site.simulated())
        .setParameter("north", place.latitude())
        .setParameter("east", place.longitude())
        .setParameter("narrowing", Math.cos(Math.toRadians(place.latitude())))
        .setParameter("reach", Math.pow(withinKm / kmPerDegree, 2))
        .setMaxResults(most)
        .getResultList();
  }

  /**
   * For work that asks many queries, and itself writes whatever they must see. Before each query,
   * Hibernate would otherwise look through all of a wide site's sensors for changes.
   */
  public <T> T withoutAutoFlush(Supplier<T> work) {
    FlushModeType before = entities.getFlushMode();
    entities.flush();
    entities.setFlushMode(FlushModeType.COMMIT);
    try {
      return work.get();
    } finally {
      entities.setFlushMode(before);
    }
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
