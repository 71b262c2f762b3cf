package org.sunkeeper.it.rig;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.PvSimulator;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * A simulated 60 kW array with injected dirt: 0.3 % a day, washed every 35 days. Its readings end
 * eight days ago, on the eve of a wash, so a test can order that wash and then send what followed.
 */
public record DustySite(TestSite site, LocalDate washDay) {
  public static final double RATE_PER_DAY = 0.003;
  public static final int INTERVAL_DAYS = 35;
  public static final PvPlant PLANT =
      new PvPlant(
          new PvArray(20, 10, 300, 15, 180, OptionalDouble.empty()),
          new Location(15, 0, ZoneOffset.UTC),
          false);

  public static DustySite register(Api admin, String key, String name) {
    admin.put("sites/" + key, SiteJson.of(PLANT, true).replace("Test site", name)).object();
    DustySite dusty =
        new DustySite(new TestSite(admin, key), LocalDate.now(ZoneOffset.UTC).minusDays(8));
    dusty.send(dusty.firstDay(), dusty.washDay);
    return dusty;
  }

  public LocalDate firstDay() {
    return washDay.minusDays(3 * INTERVAL_DAYS);
  }

  public InjectedDirt dirt() {
    return InjectedDirt.steady(
        PLANT.location(), firstDay(), washDay.plusDays(1), RATE_PER_DAY, INTERVAL_DAYS);
  }

  public void sendTheWeekAfterTheWash() {
    send(washDay, washDay.plusWeeks(1));
  }

  /** At this cost the best interval is about four weeks, so it is overdue. */
  public DustySite withCost() {
    site.api()
        .put(site.path("installations/array/cleaning-terms"), "{\"cleaningCost\": 40}")
        .object();
    return this;
  }

  private void send(LocalDate from, LocalDate to) {
    Location location = PLANT.location();
    PvSamples clean =
        new PvSimulator(PLANT, 0.1, 7)
            .simulate(location.startOf(from), location.startOf(to), Duration.ofMinutes(15));
    site.upload(TestSite.csv(dirt().on(clean), location.zone()));
    site.analyse();
  }
}
