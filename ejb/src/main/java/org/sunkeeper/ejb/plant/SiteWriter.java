package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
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
  @Inject ModelVersions versions;
  @Inject Clock clock;
  @Inject Event<TermsChanged> changes;

  /** Sensors that it leaves out go, unless they have readings; so do installations. */
  public Site put(String key, SiteSpec spec) {
    locks.siteKey(Fields.checkKey("key", key));
    Optional<Site> stored = sites.find(key).map(this::locked);
    Site site = stored.orElseGet(() -> new Site(key));
    List<Object> termsBefore = terms(site);
    String before = analysedFacts(site);
    LocalDate today = spec.location().dateOf(clock.millis());
    describe(
        site,
        spec,
        (installation, index) ->
            Equipment.keep(
                installation,
                spec.installations().get(index),
                "installations[" + index + "].",
                today,
                () ->
                    versions
                        .inUse(installation, Purpose.MAIN)
                        .map(ModelVersion::number)
                        .orElse(0)));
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
    describe(site, spec, (installation, index) -> {});
    return site;
  }

  private static void describe(
      Site site, SiteSpec spec, ObjIntConsumer<Installation> beforeChange) {
    site.describe(spec.name(), spec.location(), spec.currency(), spec.pricePerKwh());
    spec.silentAfterHours().ifPresent(site::beSilentAfter);
    spec.alarmFloor().ifPresent(site::alarmFrom);
    spec.archived().ifPresent(site::archive);
    site.rememberOfFiles(
        spec.dateOrder().orElse(site.dateOrder()), spec.decimalMark().orElse(site.decimalMark()));
    site.group(
        spec.company().customer().orElse(site.customer()),
        spec.company().region().orElse(site.region()));
    spec.company().sharesLight().ifPresent(site::shareLight);
    // Each change makes the site forget its index, so these are looked up beforehand.
    Map<String, Installation> installations =
        site.installations().stream()
            .collect(
                Collectors.toMap(Installation::key, one -> one, (one, again) -> one, HashMap::new));
    Map<String, Sensor> sensors =
        site.sensors().stream()
            .collect(Collectors.toMap(Sensor::key, one -> one, (one, again) -> one, HashMap::new));
    for (int at = 0; at < spec.installations().size(); at++) {
      SiteSpec.InstallationSpec one = spec.installations().get(at);
      Installation installation =
          installations.computeIfAbsent(one.key(), key -> site.addInstallation(key, one.type()));
      if (!installation.type().equals(one.type())) {
        throw Refusal.invalidField(
            "installations[" + at + "].type", TEXTS.text("refusal.typeChanged"));
      }
      beforeChange.accept(installation, at);
      installation.describe(one.name(), one.specification(), at + 1);
    }
    for (int at = 0; at < spec.sensors().size(); at++) {
      SiteSpec.SensorSpec one = spec.sensors().get(at);
      put(
          sensors.computeIfAbsent(one.key(), key -> site.addSensor(key, one.quantity())),
          one,
          at,
          installations);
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
                        + installation.earlier()
                        + gauges(installation))
            .collect(Collectors.joining("\n"))
        + site.revenueMeters().stream().map(Sensor::meaning).toList();
  }

  /** No model depends on the rain, but the cleanings do. */
  private static List<String> gauges(Installation installation) {
    return Stream.of(Quantity.RAIN, Quantity.RAIN_COUNTER)
        .flatMap(quantity -> installation.sensors(quantity).stream())
        .map(Sensor::meaning)
        .toList();
  }

  private static void put(
      Sensor sensor, SiteSpec.SensorSpec spec, int index, Map<String, Installation> installations) {
    Installation owner = spec.installation().map(installations::get).orElse(null);
    if (owner == null && spec.installation().isPresent()) {
      throw Refusal.invalidField(
          "sensors[" + index + "].installation",
          TEXTS.text("refusal.noSuchInstallation", Refusal.quote(spec.installation().get())));
    }
    sensor.measure(spec.quantity(), spec.unit(), spec.column(), spec.stamping());
    sensor.take(spec.habits());
    sensor.wire(spec.wiring());
    sensor.place(owner, index + 1);
  }

  private void removeUnlisted(Site site, SiteSpec spec) {
    Set<String> sensors =
        spec.sensors().stream().map(SiteSpec.SensorSpec::key).collect(Collectors.toSet());
    Set<String> installations =
        spec.installations().stream()
            .map(SiteSpec.InstallationSpec::key)
            .collect(Collectors.toSet());
    Set<Long> withReadings = readings.latestStored(site).keySet();
    for (Sensor sensor : site.sensors()) {
      if (!sensors.contains(sensor.key()) && !withReadings.contains(sensor.id())) {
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
