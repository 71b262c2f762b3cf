package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.persistence.plant.Installation;

/** What can be shown of an installation of any kind. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class InstallationReports {
  @Inject Access access;
  @Inject Kinds kinds;
  @Inject SiteSummaries summaries;

  /**
   * An installation as its kind describes it.
   *
   * @param fields those that it has, as someone would type them
   * @param findings of the plotted days up to the site's newest reading, newest first
   */
  public record Report(
      SiteSummary summary,
      SiteSummary.Line line,
      Map<String, String> fields,
      List<String> skipped,
      List<FindingRow> findings) {}

  public String typeOf(String siteKey, String key) {
    return access.installation(siteKey, key).type();
  }

  public Report report(String siteKey, String key) {
    Installation installation = access.installation(siteKey, key);
    InstallationKind kind = kinds.of(installation);
    SiteSummary summary = summaries.of(installation);
    ZoneId zone = summary.site().zone();
    List<FindingRow> findings =
        Stream.ofNullable(summary.latestReading())
            .map(latest -> LocalDate.ofInstant(latest, zone))
            .map(last -> TimeSpan.of(new Days(last.minusDays(Status.PLOTTED_DAYS - 1), last), zone))
            .flatMap(span -> kind.findings(installation, span).stream())
            .sorted(Comparator.comparing(FindingRow::date).reversed())
            .toList();
    return new Report(
        summary,
        summary.line(key),
        kind.description().format(JsonText.object(installation.specification())),
        kind.skipped(installation),
        findings);
  }
}
