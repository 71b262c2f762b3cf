package org.sunkeeper.ejb.reports;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** The reports that a person may have: those of no other sites than theirs. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class ReportShelf {
  private static final int LONGEST_DAYS = 1830;
  public static final int USUAL_DAYS = 30;

  @Inject Access access;
  @Inject Reports reports;
  @Inject ReportWriter writer;
  @Inject SiteMonthWriter siteMonths;

  public record Listed(
      long id,
      String period,
      Days days,
      String title,
      List<String> sites,
      Instant writtenAt,
      @Nullable String askedBy) {

    /** Its end is exclusive, like every other. */
    public JsonObject document() {
      return JSON.createObjectBuilder()
          .add("id", id)
          .add("period", period)
          .add("from", days.first().toString())
          .add("to", days.last().plusDays(1).toString())
          .add("title", title)
          .add("sites", JSON.createArrayBuilder(sites))
          .add("writtenAt", writtenAt.toString())
          .build();
    }
  }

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
    Map<Long, String> keys = keys(access.sites());
    Report report =
        reports
            .find(id)
            .filter(found -> keys.keySet().containsAll(found.siteIds()))
            .orElseThrow(() -> Refusal.notFound("report", Long.toString(id)));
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
      default -> throw Refusal.notFound("format", format);
    };
  }

  /** Unless told otherwise, of all the caller's sites and of the last 30 days. */
  public Task<JsonObject> write(JsonValue document) {
    Fields fields = Fields.of(document);
    List<Site> sites =
        fields.has("sites")
            ? fields.texts("sites").stream().map(access::site).toList()
            : access.sites();
    if (sites.isEmpty()) {
      throw fields.refuse("sites", "must name at least one site.");
    }
    LocalDate last =
        fields.has("to")
            ? fields.date("to").minusDays(1)
            : LocalDate.now(sites.get(0).location().zone());
    Days days =
        new Days(fields.has("from") ? fields.date("from") : last.minusDays(USUAL_DAYS - 1), last);
    if (days.count() < 1 || days.count() > LONGEST_DAYS) {
      throw fields.refuse("from", "must lie before the end, by at most five years.");
    }
    Map<Long, String> keys = keys(sites);
    String person = access.callerName();
    return Task.acrossSites(
        percentDone ->
            listed(writer.write(Report.Period.ON_DEMAND, days, keys.keySet(), person), keys)
                .document());
  }

  /** A site's monthly report, of the month that holds a date. */
  public Task<JsonObject> writeMonth(String siteKey, JsonValue document) {
    Site site = access.site(siteKey);
    Days month = Period.MONTH.around(Fields.of(document).date("date"));
    Map<Long, String> keys = keys(List.of(site));
    String person = access.callerName();
    return new Task<>(
        site.id(),
        percentDone -> listed(siteMonths.write(site.id(), month, person), keys).document());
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
        report.askedBy().orElse(null));
  }
}
