package org.sunkeeper.persistence.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Comparator;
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

  /** Those of a site that reach into some days, and are not known to be outdated. */
  public List<Report> current(long siteId, Days days) {
    return entities
        .createQuery(
            "from Report where array_contains(siteIds, :site) and not outdated and firstDay <="
                + " :last and lastDay >= :first",
            Report.class)
        .setParameter("site", siteId)
        .setParameter("first", days.first())
        .setParameter("last", days.last())
        .getResultList();
  }

  public void compare(Report report, long siteId, double[] sums) {
    if (report.differs(siteId, sums)) {
      // Several sites share a report, and none waits for another's analysis.
      entities
          .createNativeQuery(
              "update report set outdated = true where id in (select id from report where id = ?1"
                  + " for update skip locked)")
          .setParameter(1, report.id())
          .executeUpdate();
    }
  }

  /** It takes the place of one of the same kind, days and sites. */
  public Report put(Report written, double[] sums, byte[] pdf, byte[] csv) {
    Report report =
        of(written.period(), written.days()).stream()
            .filter(
                old -> old.days().equals(written.days()) && old.siteIds().equals(written.siteIds()))
            .max(Comparator.comparing(Report::id))
            .orElse(written);
    report.restsOn(sums, written);
    entities.persist(report);
    entities.merge(new ReportFiles(report.id(), pdf, csv));
    return report;
  }
}
