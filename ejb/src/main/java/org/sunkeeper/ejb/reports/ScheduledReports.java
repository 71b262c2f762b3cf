package org.sunkeeper.ejb.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.jobs.Batch;
import org.sunkeeper.persistence.reports.Report;

/** Writes the last whole week's and month's reports, where they are not written yet. */
@ApplicationScoped
public class ScheduledReports {
  private static final Bundle TEXTS = Bundle.beside(ScheduledReports.class);

  /** A day is over everywhere once it is over here. */
  private static final ZoneOffset LAST_ZONE = ZoneOffset.ofHours(-12);

  @Inject ReportWriter writer;
  @Inject SiteMonthWriter siteMonths;
  @Inject Clock clock;

  public void writeMissing() {
    LocalDate today = LocalDate.now(clock.withZone(LAST_ZONE));
    Days month = monthBefore(today);
    Map<String, Runnable> missing = new LinkedHashMap<>();
    addCleaningReports(missing, Report.Period.WEEK, weekBefore(today));
    addCleaningReports(missing, Report.Period.MONTH, month);
    siteMonths
        .missing(month)
        .forEach(
            id ->
                missing.put(
                    TEXTS.text("failed.month", id), () -> siteMonths.write(id, month, null)));
    Batch.runAll(missing.entrySet(), Map.Entry::getKey, report -> report.getValue().run());
  }

  static Days weekBefore(LocalDate today) {
    LocalDate monday = today.with(DayOfWeek.MONDAY);
    return new Days(monday.minusWeeks(1), monday.minusDays(1));
  }

  static Days monthBefore(LocalDate today) {
    YearMonth month = YearMonth.from(today).minusMonths(1);
    return new Days(month.atDay(1), month.atEndOfMonth());
  }

  private void addCleaningReports(Map<String, Runnable> missing, Report.Period period, Days days) {
    writer
        .missing(period, days)
        .forEach(
            ids ->
                missing.put(
                    TEXTS.text("failed.cleaning", period, ids),
                    () -> writer.write(period, days, ids, null)));
  }
}
