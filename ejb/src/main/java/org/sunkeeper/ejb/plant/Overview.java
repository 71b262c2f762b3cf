package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;

/** The Portfolio and Site pages' figures. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Overview {
  @Inject Access access;
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;

  /** The caller's sites, with the one that loses most money a day first. */
  public List<SiteSummary> portfolio() {
    List<Long> waiting = changedDays.siteIds();
    return access.sites().stream()
        .map(site -> summary(site, waiting))
        .sorted(
            Comparator.comparing(
                    (SiteSummary site) -> -Objects.requireNonNullElse(site.lostPerDay(), 0.0))
                .thenComparing(SiteSummary::severity))
        .toList();
  }

  public SiteSummary site(String key) {
    return summary(access.site(key), changedDays.siteIds());
  }

  public List<SiteHeading> archived() {
    return access.sitesWithArchived().stream().filter(Site::archived).map(SiteHeading::of).toList();
  }

  public List<SiteHeading> headings() {
    return access.sites().stream().map(SiteHeading::of).toList();
  }

  private SiteSummary summary(Site site, List<Long> waiting) {
    return new SiteSummary(
        SiteHeading.of(site),
        site.installations().stream()
            .map(
                one ->
                    new SiteSummary.Line(
                        one.key(), one.name(), one.type(), kinds.of(one).status(one)))
            .toList(),
        site.sensors().stream()
            .map(
                one ->
                    new SiteSummary.SensorLine(
                        one.key(),
                        one.quantity(),
                        one.unit().symbol(),
                        one.column(),
                        readings.latest(one).orElse(null)))
            .toList(),
        waiting.contains(site.id()));
  }
}
