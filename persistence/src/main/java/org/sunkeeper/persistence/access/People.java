package org.sunkeeper.persistence.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class People {
  @PersistenceContext EntityManager entities;

  /** In any letter case. */
  public Optional<Person> find(String name) {
    return entities
        .createQuery("from Person where lower(name) = lower(:name)", Person.class)
        .setParameter("name", name)
        .getResultList()
        .stream()
        .findFirst();
  }

  public List<Person> all() {
    return entities.createQuery("from Person order by lower(name)", Person.class).getResultList();
  }

  public void add(Person person) {
    entities.persist(person);
  }

  /** The person's tokens go too. */
  public void remove(Person person) {
    entities.remove(person);
  }
}
