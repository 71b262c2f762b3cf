package org.sunkeeper.ejb.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.PvSimulator;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.ejb.access.PersonWriter;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.access.Role;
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

  private static final Duration STEP = Duration.ofMinutes(15);
  private static final double DAY_MS = Duration.ofDays(1).toMillis();

  @Inject Settings settings;
  @Inject Sites sites;
  @Inject SiteWriter siteWriter;
  @Inject PersonWriter people;
  @Inject Readings readings;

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
    Instant from =
        site.sensor(DemoSensor.DC_POWER.keyAt(array))
            .flatMap(readings::latest)
            .map(latest -> latest.plus(STEP))
            .orElse(origin.minus(Duration.ofDays(array.historyDays())));
    PvPlant plant = new PvPlant(array.nameplate(), demo.location(), false);
    PvSamples samples =
        new PvSimulator(plant, demo.cloudiness(), demo.key().hashCode())
            .simulate(from, Instant.now(), STEP);
    double[] powerW = samples.powerW();
    Arrays.setAll(
        powerW,
        i -> powerW[i] * array.shareAt((samples.timesMs()[i] - origin.toEpochMilli()) / DAY_MS));
    for (DemoSensor kind : DemoSensor.values()) {
      Arrivals values = new Arrivals();
      for (int i = 0; i < samples.size(); i++) {
        values.add(samples.timesMs()[i], Math.round(kind.valuesOf(samples)[i] * 10) / 10.0, 0);
      }
      site.sensor(kind.keyAt(array))
          .ifPresent(sensor -> readings.seal(sensor, values, false, new Tally().of(sensor)));
    }
  }
}
