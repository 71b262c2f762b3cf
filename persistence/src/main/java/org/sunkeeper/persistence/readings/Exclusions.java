package org.sunkeeper.persistence.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;
import org.sunkeeper.persistence.plant.Sensor;

/** The spans of readings that people have taken out of every analysis. */
@ApplicationScoped
@Transactional
public class Exclusions {
  @PersistenceContext EntityManager entities;

  public void add(Exclusion exclusion) {
    entities.persist(exclusion);
  }

  public void remove(Exclusion exclusion) {
    entities.remove(exclusion);
  }

  /** In time order. */
  public List<Exclusion> list(Sensor sensor) {
    return entities
        .createQuery("from Exclusion where sensorId = :id order by startTime, id", Exclusion.class)
        .setParameter("id", sensor.id())
        .getResultList();
  }

  /**
   * One indexed query. It goes through JDBC, which spares an analysis the flush of its findings.
   */
  public Spans of(Sensor sensor) {
    return entities
        .unwrap(Session.class)
        .doReturningWork(
            connection -> {
              List<Spans.Span> spans = new ArrayList<>();
              try (PreparedStatement query =
                  connection.prepareStatement(
                      "select start_time, end_time from exclusion where sensor_id = ?")) {
                query.setLong(1, sensor.id());
                try (ResultSet rows = query.executeQuery()) {
                  while (rows.next()) {
                    spans.add(
                        new Spans.Span(
                            rows.getObject(1, OffsetDateTime.class).toInstant().toEpochMilli(),
                            rows.getObject(2, OffsetDateTime.class).toInstant().toEpochMilli()));
                  }
                }
              }
              return new Spans(spans);
            });
  }
}
