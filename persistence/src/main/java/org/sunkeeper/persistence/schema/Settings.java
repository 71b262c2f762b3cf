package org.sunkeeper.persistence.schema;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Facts about the whole installation of Sunkeeper, by name. */
@ApplicationScoped
@Transactional
public class Settings {
  @PersistenceContext EntityManager entities;

  public Optional<String> get(String name) {
    List<?> values =
        entities
            .createNativeQuery("select value from setting where name = ?1")
            .setParameter(1, name)
            .getResultList();
    return values.stream().findFirst().map(String.class::cast);
  }

  public void put(String name, String value) {
    entities
        .createNativeQuery(
            "insert into setting values (?1, ?2) on conflict (name) do update set value ="
                + " excluded.value")
        .setParameter(1, name)
        .setParameter(2, value)
        .executeUpdate();
  }

  public void remove(String name) {
    entities
        .createNativeQuery("delete from setting where name = ?1")
        .setParameter(1, name)
        .executeUpdate();
  }
}
