package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class FaultMarks {
  @PersistenceContext EntityManager entities;

  /** In the order that they were made. */
  public List<FaultMark> of(Installation array) {
    return entities
        .createQuery("from FaultMark where installationId = :id order by id", FaultMark.class)
        .setParameter("id", array.id())
        .getResultList();
  }

  public List<MarkedSpan> spansOf(Installation array) {
    return of(array).stream().map(FaultMark::span).toList();
  }

  public void add(FaultMark mark) {
    entities.persist(mark);
  }

  public void remove(FaultMark mark) {
    entities.remove(mark);
  }
}
