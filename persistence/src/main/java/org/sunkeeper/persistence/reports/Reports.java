package org.sunkeeper.persistence.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Days;

@ApplicationScoped
@Transactional
public class Reports {
  @PersistenceContext EntityManager entities;

  public Optional<Report> find(long id) {
    return Optional.ofNullable(entities.find(Report.class, id));
  }

  public ReportFiles filesOf(Report report) {
    return entities.find(ReportFiles.class, report.id());
  }

  /** Oldest first. */
  public List<Report> all() {
    return entities.createQuery("from Report order by id", Report.class).getResultList();
  }

  public List<Report> of(Report.Period period, Days days) {
    return entities
        .createQuery("from Report where period = :period and firstDay = :first", Report.class)
        .setParameter("period", period)
        .setParameter("first", days.first())
        .getResultList();
  }

  public void add(Report report, byte[] pdf, byte[] csv) {
    entities.persist(report);
    entities.persist(new ReportFiles(report.id(), pdf, csv));
  }
}
