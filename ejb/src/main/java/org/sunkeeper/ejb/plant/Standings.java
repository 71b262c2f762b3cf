package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.InstallationStanding;
import org.sunkeeper.persistence.plant.InstallationStandings;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.SiteStanding;
import org.sunkeeper.persistence.plant.SiteStandings;

/**
 * Keeps the lines that are too many to work out for a page: the Portfolio's, and those of a wide
 * site.
 */
@ApplicationScoped
public class Standings {
  /** A site with more installations than this is wide, and lists them by pages. */
  public static final int PAGE = 12;

  @Inject SiteStandings sites;
  @Inject InstallationStandings installations;

  public void put(Site site, SiteSummary summary) {
    sites.put(site, standing(summary));
    installations.replace(
        site, summary.installations().size() <= PAGE ? List.of() : lines(site, summary));
  }

  /** On a wide site, the one that most needs attention comes first. */
  public static List<Map.Entry<Installation, InstallationStanding.Line>> lines(
      Site site, SiteSummary summary) {
    List<SiteSummary.Line> lines = summary.installations();
    return (lines.size() > PAGE ? lines.stream().sorted(SiteSummary.WORST_FIRST) : lines.stream())
        .map(
            line -> {
              Status status = line.status();
              return Map.entry(
                  site.installation(line.key()).orElseThrow(),
                  new InstallationStanding.Line(
                      status.badge(),
                      Sentences.status(status, summary.site().zone()),
                      status.lostKwhPerDay().isPresent()
                          ? status.lostKwhPerDay().getAsDouble()
                          : null,
                      line.dirtKwhPerDay(),
                      status.recentKwh(),
                      status.recentFault()));
            })
        .toList();
  }

  private static SiteStanding.Line standing(SiteSummary summary) {
    SiteSummary.Line worst = summary.worst();
    Status status = worst == null ? Status.unknown("status.noInstallations") : worst.status();
    boolean named =
        worst != null
            && summary.installations().size() > 1
            && status.severity() != Status.Severity.OK;
    return new SiteStanding.Line(
        status.severity().name(),
        (worst != null && named ? worst.name() + ": " : "")
            + Sentences.status(status, summary.site().zone()),
        summary.installations().size(),
        summary.lostKwhPerDay(),
        summary.latestReading(),
        status.recentKwh(),
        status.recentFault());
  }
}
