package org.sunkeeper.ejb.reports;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** The reports that a person may have: those of no other sites than theirs. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class ReportShelf {
  private static final Bundle TEXTS = Bundle.beside(ReportShelf.class);
  private static final int LONGEST_DAYS = 1830;
  public static final int USUAL_DAYS = 30;

  @Inject Access access;
  @Inject Reports reports;
  @Inject ReportWriter writer;
  @Inject SiteMonthWriter siteMonths;
  @Inject Clock clock;

  public record Listed(
      long id,
      String period,
      Days days,
      String title,
      List<String> sites,
      Instant writtenAt,
      @Nullable String askedBy,
      boolean outdated) {}

  /** The name is safe in a header. */
  public record Download(String name, String type, byte[] bytes) {}

  /** Oldest first. */
  public List<Listed> all() {
    Map<Long, String> keys = keys(access.sites());
    return reports.all().stream()
        .filter(report -> keys.keySet().containsAll(report.siteIds()))
        .map(report -> listed(report, keys))
        .toList();
  }

  /** The format is "pdf" or "csv". */
  public Download download(long id, String format) {
    Report report = own(id, keys(access.sites()));
    String name =
        "%s-%s-%s-%s.%s"
            .formatted(
                report.period() == Report.Period.SITE_MONTH ? "month" : "cleaning",
                Keys.from(report.title(), "report"),
                report.days().first(),
                report.days().last(),
                format);
    return switch (format) {
      case "pdf" -> new Download(name, "application/pdf", reports.filesOf(report).pdf());
      case "csv" -> new Download(name, "text/csv;charset=UTF-8", reports.filesOf(report).csv());
      default -> throw Refusal.notFound(TEXTS.text("noun.format"), format);
    };
  }

  /** Unless told otherwise, of all the caller's sites and of the last 30 days. */
  public Task<Listed> write(Request<ReportScope> request) {
    ReportScope scope = request.get();
    List<Site> sites =
        scope.sites() == null ? access.sites() : scope.sites().stream().map(access::site).toList();
    if (sites.isEmpty()) {
      throw Refusal.invalidField("sites", TEXTS.text("scope.noSite"));
    }
    ReportScope.Dates dates = scope.dates().get();
    LocalDate last =
        dates.to() != null
            ? dates.to().minusDays(1)
            : LocalDate.now(clock.withZone(sites.get(0).location().zone()));
    Days days =
        new Days(dates.from() != null ? dates.from() : last.minusDays(USUAL_DAYS - 1), last);
    if (days.count() < 1 || days.count() > LONGEST_DAYS) {
      throw Refusal.invalidField("from", TEXTS.text("scope.wrongDates"));
    }
    Map<Long, String> keys = keys(sites);
    String person = access.callerName();
    return Task.acrossSites(
        percentDone ->
            listed(writer.write(Report.Period.ON_DEMAND, days, keys.keySet(), person), keys));
  }

  /** A site's monthly report, of the month that holds a date. */
  public Task<Listed> writeMonth(String siteKey, Request<LocalDate> date) {
    Site site = access.site(siteKey);
    Days month = Period.MONTH.around(date.get());
    Map<Long, String> keys = keys(List.of(site));
    String person = access.callerName();
    return new Task<>(
        site.id(), percentDone -> listed(siteMonths.write(site.id(), month, person), keys));
  }

  /** From today's findings, in its own place. */
  public Task<Listed> rewrite(long id) {
    Map<Long, String> keys = keys(access.sites());
    Report old = own(id, keys);
    String person = access.callerName();
    return Task.acrossSites(
        percentDone ->
            listed(
                old.period() == Report.Period.SITE_MONTH
                    ? siteMonths.write(old.siteIds().iterator().next(), old.days(), person)
                    : writer.write(old.period(), old.days(), old.siteIds(), person),
                keys));
  }

  private Report own(long id, Map<Long, String> keys) {
    return reports
        .find(id)
        .filter(found -> keys.keySet().containsAll(found.siteIds()))
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.report"), Long.toString(id)));
  }

  private static Map<Long, String> keys(List<Site> sites) {
    return sites.stream().collect(Collectors.toMap(Site::id, Site::key, (one, same) -> one));
  }

  private static Listed listed(Report report, Map<Long, String> keys) {
    return new Listed(
        report.id(),
        report.period().name(),
        report.days(),
        report.title(),
        report.siteIds().stream().map(id -> requireNonNull(keys.get(id))).sorted().toList(),
        report.writtenAt(),
        report.askedBy().orElse(null),
        report.outdated());
  }
}
