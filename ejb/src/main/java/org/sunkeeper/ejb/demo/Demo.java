package org.sunkeeper.ejb.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.PersonWriter;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.schema.Settings;

/** Sets up the simulated fleet, and keeps its readings coming for as long as the demo runs. */
@ApplicationScoped
@Transactional
public class Demo {
  /** The launcher reads this setting too, to keep the demo out of a real database. */
  private static final String FIRST_START = "demo.firstStart";

  @Inject Settings settings;
  @Inject Sites sites;
  @Inject SiteWriter siteWriter;
  @Inject SiteDocuments siteDocuments;
  @Inject PersonWriter people;
  @Inject People known;
  @Inject Readings readings;
  @Inject WorkOrders orders;
  @Inject DemoCrews crews;
  @Inject Clock clock;

  public void open(String password) {
    if (settings.get(FIRST_START).isEmpty()) {
      settings.put(FIRST_START, clock.instant().toString());
    }
    Map<String, JsonObject> documents = new LinkedHashMap<>();
    DemoSite.FLEET.forEach(site -> documents.put(site.key(), site.document()));
    documents.put(DemoPlant.KEY, DemoPlant.document());
    documents.put(DemoField.KEY, DemoField.document());
    documents.put(DemoHeaters.KEY, DemoHeaters.document());
    documents.forEach(
        (key, document) -> {
          if (sites.find(key).isEmpty()) {
            siteWriter.put(key, siteDocuments.request(document).get()).markSimulated();
          }
        });
    List<String> keys = List.copyOf(documents.keySet());
    people.put("admin", password, Role.ADMIN, List.of());
    people.put("manager", password, Role.MANAGER, sitesOf("manager", keys));
    people.put("maintenance", password, Role.MAINTENANCE, sitesOf("maintenance", keys));
    crews.addMissing();
    catchUp();
  }

  /** Someone who exists keeps the sites that they have been given. */
  private List<String> sitesOf(String name, List<String> simulated) {
    return known.find(name).map(Person::siteKeys).orElse(simulated);
  }

  /** Simulates the readings up to now. Outside a demo it does nothing. */
  public void catchUp() {
    Optional<Instant> firstStart = settings.get(FIRST_START).map(Instant::parse);
    if (firstStart.isEmpty()) {
      return;
    }
    for (DemoSite demo : DemoSite.FLEET) {
      Instant origin =
          demo.location().startOf(demo.location().dateOf(firstStart.get().toEpochMilli()));
      sites
          .find(demo.key())
          .ifPresent(site -> demo.arrays().forEach(array -> simulate(site, demo, array, origin)));
    }
    sites
        .find(DemoPlant.KEY)
        .ifPresent(
            site ->
                DemoPlant.simulate(
                    firstStart.get(),
                    site.sensor(DemoPlant.METER).flatMap(readings::latest),
                    clock.instant(),
                    (sensor, series) -> store(site, sensor, series)));
    sites
        .find(DemoHeaters.KEY)
        .ifPresent(
            site ->
                DemoHeaters.simulate(
                    firstStart.get(),
                    site.sensor(DemoHeaters.AIR).flatMap(readings::latest),
                    clock.instant(),
                    (sensor, series) -> store(site, sensor, series)));
    sites
        .find(DemoField.KEY)
        .ifPresent(
            site ->
                DemoField.simulate(
                    firstStart.get(),
                    site.sensor("inlet").flatMap(readings::latest),
                    clock.instant(),
                    DemoField.loopKeys().stream().map(key -> ordersDone(site, key)).toList(),
                    (sensor, series) -> store(site, sensor, series)));
  }

  private void simulate(Site site, DemoSite demo, DemoArray array, Instant origin) {

    Optional<Instant> newest =
        site.sensor((demo.isPump() ? DemoSensor.DC_CURRENT : DemoSensor.DC_POWER).keyAt(array))
            .flatMap(readings::latest);
    new DemoLogger(demo, array, origin, ordersDone(site, array.key()))
        .readings(newest, clock.instant())
        .forEach((kind, series) -> store(site, kind.keyAt(array), series));
  }

  private List<Instant> ordersDone(Site site, String installationKey) {
    return site.installation(installationKey).stream()
        .flatMap(one -> orders.done(one).stream())
        .flatMap(order -> order.finishedAt().stream())
        .toList();
  }

  private void store(Site site, String sensorKey, Series series) {
    Arrivals values = new Arrivals();
    for (int i = 0; i < series.size(); i++) {
      values.add(series.timesMs()[i], Math.round(series.values()[i] * 1000) / 1000.0, 0);
    }
    site.sensor(sensorKey)
        .ifPresent(sensor -> readings.seal(sensor, values, false, new Tally().of(sensor)));
  }
}
