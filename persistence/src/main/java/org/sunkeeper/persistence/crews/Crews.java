package org.sunkeeper.persistence.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.persistence.access.Person;

@ApplicationScoped
public class Crews {
  @PersistenceContext EntityManager entities;

  /** A retired one too. */
  public Optional<Crew> find(String key) {
    return entities
        .createQuery("from Crew where key = :key", Crew.class)
        .setParameter("key", key)
        .getResultList()
        .stream()
        .findFirst();
  }

  public List<Crew> active() {
    return entities
        .createQuery("from Crew where not retired order by lower(name), id", Crew.class)
        .getResultList();
  }

  public void save(Crew crew) {
    entities.persist(crew);
  }

  /** Its calendar addresses end, and stay ended if its key is used again. */
  public void retire(Crew crew) {
    crew.retire();
    entities
        .createQuery("delete from Subscription where crew = :crew")
        .setParameter("crew", crew)
        .executeUpdate();
  }

  public Optional<Subscription> subscription(String secretHash) {
    return Optional.ofNullable(entities.find(Subscription.class, secretHash));
  }

  /** It takes the place of this person's earlier subscription to this crew. */
  public void subscribe(String secretHash, Crew crew, Person owner) {
    unsubscribe(crew, owner);
    entities.persist(new Subscription(secretHash, crew, owner));
  }

  public void unsubscribe(Crew crew, Person owner) {
    entities
        .createQuery("delete from Subscription where crew = :crew and owner = :owner")
        .setParameter("crew", crew)
        .setParameter("owner", owner)
        .executeUpdate();
  }
}
