package org.sunkeeper.it.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.it.rig.RecentSite.at;
import static org.sunkeeper.it.rig.RecentSite.time;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.heater.Household;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.HeaterSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.TestSite;

/** What is not known is never green, on simulated sites. */
class StatusIT {
  private static final Api ADMIN = Product.shared().admin();
  private static Browser browser;

  @BeforeAll
  static void logIn() {
    browser = new Browser(ADMIN.root()).open("/alarms").logIn("admin", Product.PASSWORD);
  }

  @AfterAll
  static void closeBrowser() {
    browser.close();
  }

  private static TestSite analysed(String key, PvSamples samples) {
    TestSite site = TestSite.register(ADMIN, key, RecentSite.PLANT, true);
    site.upload(RecentSite.csv(samples));
    site.analyse();
    return site;
  }

  @Test
  void aHeaterWithADeadThermometerIsNotHealthy() throws Exception {
    TestSite site = HeaterSite.register(ADMIN, "half-blind");
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    site.upload(
        HeaterSite.csv(
            "a",
            HeaterSite.rows(
                Household.of(date -> 10, 3), new Days(today.minusDays(16), today.minusDays(1)))));
    site.upload(
        HeaterSite.csv(
            "b",
            HeaterSite.rows(
                Household.of(date -> 10, 3), new Days(today.minusDays(16), today.minusDays(6)))));
    site.analyse();

    browser.open("/site?site=half-blind").looksRight("site-dead-thermometer");
    assertThat(browser.text("#installations tbody tr:nth-child(2)"))
        .contains("No readings since")
        .doesNotContain("Healthy");
    assertThat(browser.open("/water-heater?site=half-blind&installation=b").text(".verdict"))
        .contains("No readings since")
        .doesNotContain("Healthy");
  }

  @Test
  void oldReadingsAdviseNoCleaning() throws Exception {
    TestSite site = TestSite.register(ADMIN, "abandoned", RecentSite.PLANT, true);
    LocalDate first = LocalDate.now(RecentSite.PLACE.zone()).minusDays(115);
    site.upload(
        RecentSite.csv(
            InjectedDirt.steady(RecentSite.PLACE, first, first.plusDays(81), 0.003, 35)
                .on(RecentSite.healthy(-115, -35))));
    site.analyse();
    ADMIN.put(site.path("installations/array/cleaning-terms"), "{\"cleaningCost\": 2}").object();

    browser
        .open("/dirt?site=abandoned&installation=array")
        .sees("No readings since")
        .looksRight("dirt-outdated");
    assertThat(browser.text("main")).doesNotContain("Not due yet");
    assertThat(browser.open("/pv-array?site=abandoned&installation=array").text("#verdict"))
        .contains("No readings since")
        .doesNotContain("Healthy");
  }

  @Test
  void plannedDowntimeIsSaidAndIsNotRed() throws Exception {
    TestSite site =
        analysed(
            "rewired", Simulated.scaled(RecentSite.healthy(-4, 0), at(-1, 10), Long.MAX_VALUE, 0));
    ADMIN
        .post(
            site.path("downtimes"),
            "{\"from\": \"%s\", \"to\": \"%s\", \"reason\": \"New inverter\"}"
                .formatted(time(-1, 9), time(3, 0)))
        .object();

    for (String page : List.of("/site?site=rewired", "/pv-array?site=rewired&installation=array")) {
      browser.open(page).sees("Planned downtime until").sees("New inverter");
    }
    browser.looksRight("array-downtime");
    assertThat(browser.evaluate("document.querySelectorAll('.verdict.FAULT').length"))
        .isEqualTo(0L);
  }

  @Test
  void gapsAreCountedAsNotKnown() throws Exception {
    PvSamples samples =
        Simulated.scaled(RecentSite.healthy(-12, 0), at(-5, 0), at(-2, 0), Double.NaN);
    double[] light = samples.irradianceWm2().clone();
    Arrays.fill(light, 0, light.length / 4, Double.NaN);
    TestSite site = analysed("patchy", samples.withIrradiance(light));

    assertThat(
            ADMIN.get(site.path("performance/indicators?by=YEAR")).list().stream()
                .mapToDouble(year -> TestSite.number(year, "unknownHours"))
                .sum())
        .isGreaterThan(3 * 8);
    browser
        .open("/pv-array?site=patchy&installation=array")
        .sees("on the 6 days with irradiance, which produced")
        .looksRight("array-gaps");
  }

  @Test
  void readingsThatWaitForTheirAnalysisAreSaidToWait() {
    ADMIN.send("PATCH", "schedule/ANALYSE_CHANGED_DAYS", "{\"paused\": true}");
    try {
      TestSite site = TestSite.register(ADMIN, "queued", RecentSite.PLANT, true);
      ADMIN
          .post(
              site.path("readings"),
              "[{\"sensor\": \"power\", \"time\": \"%s\", \"value\": 900}]".formatted(time(-1, 12)))
          .object();

      assertThat(browser.open("/site?site=queued").text("#installations"))
          .contains("waiting for their analysis");
    } finally {
      ADMIN.send("PATCH", "schedule/ANALYSE_CHANGED_DAYS", "{\"paused\": false}");
    }
  }
}
