package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.schema.Locks;

/** Creates or updates a site. */
@ApplicationScoped
@Transactional
public class SiteWriter {
  private static final Bundle TEXTS = Bundle.beside(SiteWriter.class);

  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;
  @Inject Locks locks;
  @Inject Event<TermsChanged> changes;

  /** Sensors that it leaves out go, unless they have readings; so do installations. */
  public Site put(String key, SiteSpec spec) {
    locks.siteKey(Fields.checkKey("key", key));
    Optional<Site> stored = sites.find(key).map(this::locked);
    Site site = stored.orElseGet(() -> new Site(key));
    List<Object> termsBefore = terms(site);
    String before = analysedFacts(site);
    describe(site, spec);
    sites.save(site);
    removeUnlisted(site, spec);
    sites.save(site);
    if (!before.equals(analysedFacts(site))) {
      changedDays.mark(site, Days.ALL);
    }
    if (stored.isPresent() && !termsBefore.equals(terms(site))) {
      changes.fire(new TermsChanged(site.id()));
    }
    return site;
  }

  private static List<Object> terms(Site site) {
    return List.of(
        site.pricePerKwh(),
        site.currency(),
        site.alarmFloor(),
        site.silentAfter(),
        site.archived());
  }

  /** The site as it would be, without storing anything. */
  public static Site draft(SiteSpec spec) {
    Site site = new Site("draft");
    describe(site, spec);
    return site;
  }

  private static void describe(Site site, SiteSpec spec) {
    site.describe(spec.name(), spec.location(), spec.currency(), spec.pricePerKwh());
    spec.silentAfterHours().ifPresent(site::beSilentAfter);
    spec.alarmFloor().ifPresent(site::alarmFrom);
    spec.archived().ifPresent(site::archive);
    site.rememberOfFiles(
        spec.dateOrder().orElse(site.dateOrder()), spec.decimalMark().orElse(site.decimalMark()));
    for (int at = 0; at < spec.installations().size(); at++) {
      putInstallation(site, spec.installations().get(at), at);
    }
    for (int at = 0; at < spec.sensors().size(); at++) {
      putSensor(site, spec.sensors().get(at), at);
    }
  }

  private Site locked(Site site) {
    locks.readingsOf(site.id());
    locks.findingsOf(site.id());
    return sites.reload(site);
  }

  /** Days are cut in the zone, whatever the kind. */
  private String analysedFacts(Site site) {
    return site.installations().stream()
        .map(
            installation ->
                installation.key()
                    + site.location().zone()
                    + kinds.of(installation).analysedFacts(installation)
                    + gauges(installation))
        .collect(Collectors.joining("\n"));
  }

  /** No model depends on the rain, but the cleanings do. */
  private static List<String> gauges(Installation installation) {
    return Stream.of(Quantity.RAIN, Quantity.RAIN_COUNTER)
        .flatMap(quantity -> installation.sensors(quantity).stream())
        .map(Sensor::meaning)
        .toList();
  }

  private static void putInstallation(Site site, SiteSpec.InstallationSpec spec, int index) {
    Installation installation =
        site.installation(spec.key())
            .orElseGet(() -> site.addInstallation(spec.key(), spec.type()));
    if (!installation.type().equals(spec.type())) {
      throw Refusal.invalidField(
          "installations[" + index + "].type", TEXTS.text("refusal.typeChanged"));
    }
    installation.describe(spec.name(), spec.specification(), index + 1);
  }

  private static void putSensor(Site site, SiteSpec.SensorSpec spec, int index) {
    Optional<Installation> owner =
        spec.installation()
            .map(
                key ->
                    site.installation(key)
                        .orElseThrow(
                            () ->
                                Refusal.invalidField(
                                    "sensors[" + index + "].installation",
                                    TEXTS.text("refusal.noSuchInstallation", Refusal.quote(key)))));
    Sensor sensor =
        site.sensor(spec.key()).orElseGet(() -> site.addSensor(spec.key(), spec.quantity()));
    sensor.measure(spec.quantity(), spec.unit(), spec.column(), spec.stamping());
    sensor.take(spec.habits());
    sensor.place(owner.orElse(null), index + 1);
  }

  private void removeUnlisted(Site site, SiteSpec spec) {
    Set<String> sensors =
        spec.sensors().stream().map(SiteSpec.SensorSpec::key).collect(Collectors.toSet());
    Set<String> installations =
        spec.installations().stream()
            .map(SiteSpec.InstallationSpec::key)
            .collect(Collectors.toSet());
    for (Sensor sensor : site.sensors()) {
      if (!sensors.contains(sensor.key()) && readings.latestStored(sensor).isEmpty()) {
        site.remove(sensor);
      }
    }
    sites.save(site);
    for (Installation installation : site.installations()) {
      if (!installations.contains(installation.key())
          && site.sensors().stream().noneMatch(sensor -> sensor.belongsTo(installation))) {
        site.remove(installation);
      }
    }
  }
}
