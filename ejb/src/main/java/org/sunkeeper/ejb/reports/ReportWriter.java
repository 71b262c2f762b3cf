package org.sunkeeper.ejb.reports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.cleaning.WatchedDay;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** Writes and stores one cleaning report. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class ReportWriter {
  private static final Bundle TEXTS = Bundle.beside(ReportWriter.class);

  /** A week alone shows no sawtooth. */
  private static final int LEAST_PLOTTED_DAYS = 90;

  @Inject Sites sites;
  @Inject People people;
  @Inject DirtSummaries summaries;
  @Inject Soilings soilings;
  @Inject WorkOrders orders;
  @Inject Reports reports;
  @Inject Ledgers ledgers;
  @Inject ReportWatch watch;
  @Inject Clock clock;

  /**
   * The sets of sites that lack a scheduled report: each site alone, and all of a person's
   * together. A site counts once it had findings about dirt by the period's end.
   */
  List<Set<Long>> missing(Report.Period period, Days days) {
    List<Site> known = sites.all().stream().filter(site -> hadFindings(site, days.last())).toList();
    Set<Set<Long>> wanted = new LinkedHashSet<>();
    known.forEach(site -> wanted.add(Set.of(site.id())));
    people
        .all()
        .forEach(
            person ->
                wanted.add(
                    known.stream().filter(person::has).map(Site::id).collect(Collectors.toSet())));
    wanted.remove(Set.<Long>of());
    reports.of(period, days).forEach(report -> wanted.remove(report.siteIds()));
    return List.copyOf(wanted);
  }

  private boolean hadFindings(Site site, LocalDate last) {
    return summaries.cleanable(List.of(site)).stream()
        .flatMap(
            one ->
                Stream.concat(
                    soilings.of(one).days().stream().map(SoilingDay::date),
                    soilings.watched(one).stream().map(WatchedDay::date)))
        .anyMatch(date -> !date.isAfter(last));
  }

  Report write(Report.Period period, Days days, Set<Long> siteIds, @Nullable String askedBy) {
    List<Site> covered =
        siteIds.stream()
            .map(sites::get)
            .sorted(Comparator.comparing(Site::name).thenComparing(Site::id))
            .toList();
    List<Chapter> chapters =
        summaries.cleanable(covered).stream().map(one -> chapter(one, days)).toList();
    String title =
        covered.size() == 1 ? covered.get(0).name() : TEXTS.text("cleaning.sites", covered.size());
    return reports.put(
        new Report(period, days, siteIds, title, askedBy, clock.instant()),
        watch.sums(siteIds, days),
        ReportPdf.of(
            title, days, chapters, LocalDate.now(clock.withZone(covered.get(0).location().zone()))),
        ReportCsv.of(chapters));
  }

  private Chapter chapter(Installation installation, Days period) {
    Soiling soiling = soilings.of(installation);
    Dirt dirt = summaries.of(installation);
    Days plotted =
        new Days(
            period.last().minusDays(Math.max(LEAST_PLOTTED_DAYS, period.count()) - 1),
            period.last());
    return new Chapter(
        dirt,
        period,
        soiling.days().stream().filter(day -> plotted.contains(day.date())).toList(),
        soilings.rain(installation, plotted),
        soiling.cleanings().stream()
            .map(one -> Seen.of(one, installation.site()))
            .filter(one -> !one.date().isAfter(period.last()))
            .toList(),
        orders.of(installation).stream()
            .map(order -> Order.of(order, summaries, clock.instant()))
            .filter(order -> order.status().isOpen() || period.contains(order.date()))
            .toList(),
        ledgers.ofDirt(installation, period).total());
  }
}
