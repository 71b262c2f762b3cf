package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;

/** Sums up a site from its stored findings. */
@ApplicationScoped
public class SiteSummaries {
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;

  public SiteSummary of(Site site) {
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
        changedDays.siteIds().contains(site.id()),
        site.silentAfter());
  }
}
