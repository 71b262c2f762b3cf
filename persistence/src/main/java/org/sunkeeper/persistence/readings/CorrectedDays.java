package org.sunkeeper.persistence.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** The days whose readings were taken back or put right, and which models must learn anew. */
@ApplicationScoped
@Transactional
public class CorrectedDays {
  @PersistenceContext EntityManager entities;
  @Inject ChangedDays changedDays;

  /** Some days of one quantity, as an installation sees it. */
  public record Corrected(Quantity quantity, Days days) {}

  /** From one time up to another. It also has the site's findings rebuilt. */
  public void mark(Sensor sensor, Spans.Span span) {
    Site site = sensor.site();
    for (Installation installation : site.installations()) {
      if (installation.sensors(sensor.quantity()).contains(sensor)) {
        entities
            .createNativeQuery(
                "insert into corrected_days (installation_id, quantity, first_day, last_day)"
                    + " values (?1, ?2, ?3, ?4)")
            .setParameter(1, installation.id())
            .setParameter(2, sensor.quantity().name())
            .setParameter(3, site.location().dateOf(span.fromMs()))
            .setParameter(4, site.location().dateOf(span.toMs() - 1))
            .executeUpdate();
      }
    }
    // Findings may remain for days that now have no readings at all.
    changedDays.mark(site, Days.ALL);
  }

  /** Removes an installation's marks. If the transaction fails, they come back. */
  public List<Corrected> take(Installation installation) {
    List<?> rows =
        entities
            .createNativeQuery(
                """
                with taken as (delete from corrected_days where installation_id = ?1 returning *)
                select quantity, first_day - date '1970-01-01' as first, last_day - date '1970-01-01' as last from taken
                """)
            .setParameter(1, installation.id())
            .getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .map(
            row ->
                new Corrected(
                    Quantity.valueOf((String) row[0]),
                    new Days(
                        LocalDate.ofEpochDay((Integer) row[1]),
                        LocalDate.ofEpochDay((Integer) row[2]))))
        .toList();
  }
}
