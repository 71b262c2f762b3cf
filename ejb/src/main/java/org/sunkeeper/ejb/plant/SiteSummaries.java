package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.alarms.Downtimes;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;

/** Sums up a site from its stored findings. */
@ApplicationScoped
public class SiteSummaries {
  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject Clock clock;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;

  @Inject Soilings soilings;
  @Inject Alarms alarms;
  @Inject Downtimes downtimes;

  public SiteSummary of(Site site) {
    return of(site, ofSensors(site));
  }

  /** Without its installations. */
  public SiteSummary ofSensors(Site site) {
    Map<Sensor, Instant> latest = new HashMap<>();
    Map<Long, Instant> byId = readings.latest(site);
    site.sensors().forEach(sensor -> latest.compute(sensor, (one, none) -> byId.get(one.id())));
    SensorSilence silence = new SensorSilence(site, latest);
    return new SiteSummary(
        SiteHeading.of(site),
        List.of(),
        site.sensors().stream()
            .map(
                one ->
                    new SiteSummary.SensorLine(
                        one.key(),
                        one.quantity(),
                        one.unit().symbol(),
                        one.column(),
                        latest.get(one),
                        silence.lags(one)))
            .toList(),
        changedDays.siteIds().contains(site.id()),
        silence.isWhole(clock.instant()));
  }

  /** With the line of only one installation. */
  public SiteSummary of(Installation installation) {
    return of(installation.site(), ofSensors(installation.site()), List.of(installation));
  }

  public SiteSummary of(Site site, SiteSummary sensors) {
    return of(site, sensors, site.installations());
  }

  private SiteSummary of(Site site, SiteSummary sensors, List<Installation> shown) {
    Circumstances circumstances =
        new Circumstances(sensors, alarms.lasting(site), downtimes.of(site), clock.instant());
    return new SiteSummary(
        sensors.site(),
        sites.withoutAutoFlush(() -> shown.stream().map(one -> line(one, circumstances)).toList()),
        sensors.sensors(),
        sensors.analysing(),
        sensors.silent());
  }

  private SiteSummary.Line line(Installation installation, Circumstances circumstances) {
    InstallationKind kind = kinds.of(installation);
    OptionalDouble dirtKwh =
        kind.surface(installation).flatMap(surface -> soilings.of(installation).outlook()).stream()
            .mapToDouble(Outlook::lostKwhPerDay)
            .findFirst();
    return circumstances.line(installation, kind.description(), kind.status(installation), dirtKwh);
  }
}
