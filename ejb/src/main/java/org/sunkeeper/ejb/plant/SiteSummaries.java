package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;

/** Sums up a site from its stored findings. */
@ApplicationScoped
public class SiteSummaries {
  @Inject Kinds kinds;
  @Inject Clock clock;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;

  public SiteSummary of(Site site) {
    return new SiteSummary(
        SiteHeading.of(site),
        site.installations().stream()
            .map(
                one ->
                    new SiteSummary.Line(
                        one.key(),
                        one.name(),
                        kinds.of(one).description(),
                        kinds.of(one).status(one)))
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
        site.silentAfter(),
        clock.instant());
  }
}
