package org.sunkeeper.ejb.portfolio;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Silence;
import org.sunkeeper.analytics.yields.PlantBoard;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.SearchWords;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummaries;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Standings;
import org.sunkeeper.persistence.faults.PlantDays;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.InstallationStanding;
import org.sunkeeper.persistence.plant.InstallationStandings;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.SiteStanding;
import org.sunkeeper.persistence.plant.SiteStandings;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;

/** One site's page. For a wide site it reads only what was kept for it, and none of its sensors. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class SiteViews {
  @Inject Access access;
  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject SiteSummaries summaries;
  @Inject SiteStandings standings;
  @Inject InstallationStandings kept;
  @Inject PlantDays plantDays;
  @Inject SiteDays siteDays;
  @Inject ChangedDays changedDays;
  @Inject Clock clock;

  /** One installation. */
  public record Row(
      String key,
      String name,
      KindDescription kind,
      String badge,
      String sentence,
      @Nullable Double lostKwhPerDay,
      double dirtKwhPerDay,
      double[] recentKwh,
      boolean[] recentFault) {}

  /**
   * What the page shows.
   *
   * @param rows one page of those that were searched for
   * @param plant null until a PV array has findings
   */
  public record View(
      SiteHeading site,
      boolean analysing,
      boolean silent,
      @Nullable Instant latestReading,
      int installations,
      @Nullable Double lostKwhPerDay,
      List<Row> rows,
      boolean more,
      @Nullable Plant plant) {
    public boolean wide() {
      return installations > Standings.PAGE;
    }
  }

  /**
   * Its PV arrays together.
   *
   * @param names of the heat maps' rows: by an array's key, and by a colon and a sensor's key
   */
  public record Plant(
      PlantBoard board, Production production, boolean today, Map<String, String> names) {}

  /** Pages count from 1. */
  public View of(String siteKey, String search, int page) {
    Site site = access.site(siteKey);
    boolean analysing = changedDays.waiting(site).isPresent();
    int skipped = (page - 1) * Standings.PAGE;
    SiteStanding.Line standing =
        standings
            .of(site)
            .filter(line -> line.installations() > Standings.PAGE && !site.archived())
            .orElse(null);
    if (standing != null) {
      Instant latest = standing.latestReading();
      List<Map.Entry<Installation, InstallationStanding.Line>> lines =
          kept.of(site, String.join(" ", SearchWords.of(search)), skipped, Standings.PAGE + 1);
      if (!lines.isEmpty() || !kept.of(site, "", 0, 1).isEmpty()) {
        return new View(
            SiteHeading.of(site),
            analysing,
            latest != null
                && Silence.isLong(site.location(), latest, clock.instant(), site.silentAfter()),
            latest,
            standing.installations(),
            standing.lostKwhPerDay(),
            rows(lines),
            lines.size() > Standings.PAGE,
            plant(site));
      }
    }
    SiteSummary summary = summaries.of(site);
    List<Map.Entry<Installation, InstallationStanding.Line>> lines =
        Standings.lines(site, summary).stream()
            .filter(
                line ->
                    (line.getKey().name() + " " + line.getKey().key())
                        .toLowerCase(Locale.ROOT)
                        .contains(search.strip().toLowerCase(Locale.ROOT)))
            .skip(skipped)
            .toList();
    return new View(
        summary.site(),
        analysing,
        summary.silent(),
        summary.latestReading(),
        summary.installations().size(),
        summary.lostKwhPerDay(),
        rows(lines),
        lines.size() > Standings.PAGE,
        plant(site));
  }

  private List<Row> rows(List<Map.Entry<Installation, InstallationStanding.Line>> lines) {
    return lines.stream()
        .limit(Standings.PAGE)
        .map(one -> row(one.getKey(), one.getValue()))
        .toList();
  }

  private Row row(Installation one, InstallationStanding.Line line) {
    return new Row(
        one.key(),
        one.name(),
        kinds.of(one).description(),
        line.badge(),
        line.sentence(),
        line.lostKwhPerDay(),
        line.dirtKwhPerDay(),
        line.recentKwh(),
        line.recentFault());
  }

  private @Nullable Plant plant(Site site) {
    return plantDays
        .board(site)
        .map(
            board -> {
              Map<String, String> names = new HashMap<>();
              Stream.concat(board.arrays().rows().stream(), board.strings().rows().stream())
                  .forEach(
                      row -> {
                        names.computeIfAbsent(
                            row.array(),
                            key ->
                                sites.installation(site, key).map(Installation::name).orElse(key));
                        if (!row.sensor().isEmpty()) {
                          names.put(
                              ":" + row.sensor(),
                              sites
                                  .sensor(site, row.sensor())
                                  .map(sensor -> sensor.wiring().string())
                                  .orElse(row.sensor()));
                        }
                      });
              return new Plant(
                  board,
                  Production.of(board.last(), siteDays.of(site, Production.daysFor(board.last()))),
                  board.last().equals(site.location().dateOf(clock.millis())),
                  names);
            })
        .orElse(null);
  }
}
