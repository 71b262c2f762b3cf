package org.sunkeeper.ejb.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummaries;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.yields.YieldDays;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** Writes and stores a site's monthly report. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class SiteMonthWriter {
  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject YieldDays yields;
  @Inject Readings readings;
  @Inject Alarms alarms;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject Reports reports;
  @Inject Ledgers ledgers;
  @Inject SiteSummaries statuses;
  @Inject ReportWatch watch;
  @Inject Clock clock;

  /**
   * The sites with readings in a month's last days, or since, that have no scheduled report of it.
   */
  List<Long> missing(Days month) {
    Set<Long> written =
        reports.of(Report.Period.SITE_MONTH, month).stream()
            .filter(report -> report.askedBy().isEmpty())
            .flatMap(report -> report.siteIds().stream())
            .collect(Collectors.toSet());
    return sites.all().stream()
        .filter(
            site -> !site.archived() && !written.contains(site.id()) && hasReadings(site, month))
        .filter(
            site ->
                hasReadings(site, new Days(month.last(), Days.ALL.last()))
                    || LocalDate.now(clock.withZone(ZoneOffset.UTC))
                        .isAfter(month.last().plusWeeks(1)))
        .map(Site::id)
        .toList();
  }

  private boolean hasReadings(Site site, Days days) {
    return site.sensors().stream()
        .anyMatch(sensor -> !readings.days(sensor, days.first(), days.last()).isEmpty());
  }

  Report write(long siteId, Days days, @Nullable String askedBy) {
    Site site = sites.get(siteId);
    SiteMonth month = gather(site, days);
    Report report =
        new Report(
            Report.Period.SITE_MONTH, days, Set.of(siteId), site.name(), askedBy, clock.instant());
    return reports.put(
        report, watch.sums(Set.of(siteId), days), SiteMonthPdf.of(month), ReportCsv.of(month));
  }

  private SiteMonth gather(Site site, Days days) {
    List<Installation> arrays = YieldDays.arrays(site);
    Days twelveMonths = new Days(days.first().minusMonths(11), days.last());
    YieldDays.Read year = yields.ofSite(site, twelveMonths);
    SiteSummary summary = statuses.of(site);
    ZoneId zone = site.location().zone();
    TimeSpan span = TimeSpan.of(days, zone);
    return new SiteMonth(
        SiteHeading.of(site),
        days,
        yields.indicators(year, days),
        yields.indicators(year, twelveMonths, Period.DAY).stream()
            .filter(day -> days.overlaps(day.days()))
            .toList(),
        yields.indicators(year, twelveMonths, Period.MONTH),
        IntStream.range(0, arrays.size())
            .mapToObj(
                at ->
                    new SiteMonth.Array(
                        arrays.get(at).name(),
                        Indicators.of(
                            days,
                            List.of(
                                year.metered().isEmpty()
                                    ? year.days().get(at)
                                    : yields.of(arrays.get(at), days))),
                        yields.degradation(arrays.get(at), days.last()).orElse(null)))
            .toList(),
        site.installations().stream()
            .filter(one -> !arrays.contains(one))
            .map(
                one ->
                    new SiteMonth.Other(
                        one.name(),
                        kinds.of(one).heatKwh(one, days).orElse(null),
                        Sentences.status(summary.line(one.key()).status(), zone)))
            .toList(),
        alarms.of(List.of(site)).stream()
            .filter(
                alarm ->
                    alarm.state() != AlarmState.WITHDRAWN
                        && alarm.state() != AlarmState.MERGED
                        && alarm.start().isBefore(span.to())
                        && alarm.end().orElse(span.to()).isAfter(span.from()))
            .map(alarm -> new SiteMonth.Alarmed(AlarmCard.of(alarm), lostWithin(alarm, span)))
            .toList(),
        orders.doneAt(site).stream()
            .map(order -> Order.of(order, summaries, clock.instant()))
            .filter(order -> days.contains(order.date()))
            .toList(),
        site.hasTariffs(),
        LocalDate.now(clock.withZone(zone)));
  }

  /** Its cost is split as the ledger splits its installations' losses in its time. */
  private @Nullable Double lostWithin(Alarm alarm, TimeSpan month) {
    Double lostMoney = alarm.account().lostMoney();
    TimeSpan own = new TimeSpan(alarm.start(), alarm.lastSeen());
    if (lostMoney == null || own.within(month).equals(own)) {
      return lostMoney;
    }
    List<Ledger> books =
        alarm.subjects().stream()
            .flatMap(key -> alarm.site().installation(key).stream())
            .map(one -> ledgers.ofFaults(one, own.days(one.site().location().zone())))
            .toList();
    ToDoubleFunction<TimeSpan> money =
        span ->
            books.stream()
                .mapToDouble(
                    ledger ->
                        ledger
                            .between(span.from().toEpochMilli(), span.to().toEpochMilli())
                            .money())
                .sum();
    double whole = money.applyAsDouble(own);
    return whole == 0 ? null : lostMoney * money.applyAsDouble(own.within(month)) / whole;
  }
}
