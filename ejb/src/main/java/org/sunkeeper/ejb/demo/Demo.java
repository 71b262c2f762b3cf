package org.sunkeeper.ejb.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.ejb.access.PersonWriter;
import org.sunkeeper.ejb.plant.SiteWriter;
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
  @Inject PersonWriter people;
  @Inject Readings readings;
  @Inject WorkOrders orders;
  @Inject DemoCrews crews;

  public void open(String password) {
    if (settings.get(FIRST_START).isEmpty()) {
      settings.put(FIRST_START, Instant.now().toString());
    }
    for (DemoSite site : DemoSite.FLEET) {
      if (sites.find(site.key()).isEmpty()) {
        siteWriter.put(site.key(), site.document()).markSimulated();
      }
    }
    List<String> keys = DemoSite.FLEET.stream().map(DemoSite::key).toList();
    people.put("admin", password, Role.ADMIN, List.of());
    people.put("manager", password, Role.MANAGER, keys);
    people.put("maintenance", password, Role.MAINTENANCE, keys);
    crews.addMissing();
    catchUp();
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
  }

  private void simulate(Site site, DemoSite demo, DemoArray array, Instant origin) {
    List<Instant> ordersDone =
        site.installation(array.key()).stream()
            .flatMap(one -> orders.done(one).stream())
            .flatMap(order -> order.finishedAt().stream())
            .toList();
    Optional<Instant> newest =
        site.sensor(DemoSensor.MODULE_TEMPERATURE.keyAt(array)).flatMap(readings::latest);
    new DemoLogger(demo, array, origin, ordersDone)
        .readings(newest, Instant.now())
        .forEach(
            (kind, series) -> {
              Arrivals values = new Arrivals();
              for (int i = 0; i < series.size(); i++) {
                values.add(series.timesMs()[i], Math.round(series.values()[i] * 100) / 100.0, 0);
              }
              site.sensor(kind.keyAt(array))
                  .ifPresent(
                      sensor -> readings.seal(sensor, values, false, new Tally().of(sensor)));
            });
  }
}
