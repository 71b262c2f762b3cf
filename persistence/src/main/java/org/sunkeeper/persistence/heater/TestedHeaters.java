package org.sunkeeper.persistence.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
@Transactional
public class TestedHeaters {
  @PersistenceContext EntityManager entities;

  /** Oldest first. */
  public List<TestedHeater> all() {
    return entities
        .createQuery("from TestedHeater order by id", TestedHeater.class)
        .getResultList();
  }

  public Optional<TestedHeater> find(long id) {
    return Optional.ofNullable(entities.find(TestedHeater.class, id));
  }

  public void add(TestedHeater heater) {
    entities.persist(heater);
  }

  public void remove(TestedHeater heater) {
    entities.remove(heater);
  }

  public void removeAll() {
    entities.createQuery("delete from TestedHeater").executeUpdate();
  }

  /** A text that changes whenever any figure does. */
  public String digest() {
    return (String)
        entities
            .createNativeQuery(
                "select md5(coalesce(string_agg(cast(figures as text), '' order by id), '')) from"
                    + " tested_heater")
            .getSingleResult();
  }
}
