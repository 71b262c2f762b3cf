package org.sunkeeper.ejb.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.reports.Report;

/** Writes the last whole week's and month's reports, where they are not written yet. */
@ApplicationScoped
public class ScheduledReports {
  private static final Logger LOG = Logger.getLogger(ScheduledReports.class.getName());

  /** A day is over everywhere once it is over here. */
  private static final ZoneOffset LAST_ZONE = ZoneOffset.ofHours(-12);

  @Inject ReportWriter writer;

  public void writeMissing() {
    LocalDate today = LocalDate.now(LAST_ZONE);
    write(Report.Period.WEEK, weekBefore(today));
    write(Report.Period.MONTH, monthBefore(today));
  }

  static Days weekBefore(LocalDate today) {
    LocalDate monday = today.with(DayOfWeek.MONDAY);
    return new Days(monday.minusWeeks(1), monday.minusDays(1));
  }

  static Days monthBefore(LocalDate today) {
    YearMonth month = YearMonth.from(today).minusMonths(1);
    return new Days(month.atDay(1), month.atEndOfMonth());
  }

  private void write(Report.Period period, Days days) {
    for (Set<Long> siteIds : writer.missing(period, days)) {
      try {
        writer.write(period, days, siteIds, null);
      } catch (RuntimeException e) {
        LOG.log(Level.SEVERE, "Could not write the report of the sites with ids " + siteIds, e);
      }
    }
  }
}
