package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/**
 * More sites and more history, on a simulated array at 15 minutes with injected dirt and faults.
 */
class GrowthBenchmark {
  private static final int REQUESTS = 300;

  /**
   * All that hangs on a site, an installation or a sensor of this benchmark, each after what it
   * refers to.
   */
  private static final List<String> TABLES =
      List.of(
          "site",
          "installation",
          "sensor",
          "reading_day",
          "model_version",
          "pv_day",
          "pv_trace",
          "pv_survey",
          "fault_episode",
          "soiling",
          "dry_spell",
          "cleaning",
          "site_standing",
          "alarm");

  private final SoftAssertions targets = new SoftAssertions();

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  private static PvSamples history(int days) {
    PvSamples healthy = Simulated.healthy(days);
    return InjectedDirt.drawn(
            Simulated.MADRID, Simulated.FIRST_DAY, Simulated.FIRST_DAY.plusDays(days), 1)
        .on(
            Simulated.scaled(
                healthy, time -> (time - Simulated.at(0, 0)) / 86_400_000 % 90 == 80 ? 0.7 : 1));
  }

  private static TestSite filled(Api admin, String key, PvSamples samples) {
    TestSite site = TestSite.register(admin, key, Simulated.PLANT, true);
    site.upload(TestSite.csv(samples, ZoneOffset.UTC).replace(":00,", ":00Z,"));
    site.analyse();
    return site;
  }

  private static double[] millis(Visitor browser, IntFunction<String> page) {
    return IntStream.range(0, REQUESTS)
        .mapToDouble(
            i ->
                1000
                    * Report.seconds(
                        () ->
                            assertThat(browser.send("GET", page.apply(i)).status()).isEqualTo(200)))
        .toArray();
  }

  @Test
  void tenTimesTheSites() throws Exception {
    try (Product few = Product.start(Scratch.folder(), "start");
        Product many = Product.start(Scratch.folder(), "start")) {
      List<Visitor> browsers = new ArrayList<>();
      for (Product product : List.of(few, many)) {
        filled(product.admin(), "site0", history(365));
        copySite(product, product == few ? 20 : 200);
        browsers.add(new Visitor(product.address()));
        browsers.get(browsers.size() - 1).logIn("admin", Product.PASSWORD);
      }
      Report.table(
          "Pages with a year of readings at each site, 95th percentile",
          "Page",
          "20 sites",
          "200 sites",
          "Ratio",
          "Target");
      for (String page :
          List.of("/portfolio", "/site?site=site%d", "/pv-array?site=site%d&installation=array")) {
        double[] slow = new double[2];
        // The first rounds warm the servers up.
        for (int turn = 0; turn < 6; turn++) {
          int sites = turn % 2 == 0 ? 20 : 200;
          slow[turn % 2] =
              Quantiles.of(millis(browsers.get(turn % 2), i -> page.formatted(i % sites)), 0.95);
        }
        row(page.replaceFirst("\\?.*", ""), slow);
      }
    }
  }

  /** Analysing each of them would take half an hour, and give the same rows. */
  private static void copySite(Product product, int sites) throws Exception {
    for (String table : TABLES) {
      String columns =
          product.sql(
              """
              select string_agg(case when attname in ('id', 'site_id', 'installation_id', 'sensor_id') then attname || ' + 1000 * n'
                when attname = 'key' and attrelid = 'site'::regclass then '''site'' || n' else quote_ident(attname) end, ', ' order by attnum)
              from pg_attribute where attrelid = '%s'::regclass and attnum > 0 and not attisdropped
              """
                  .formatted(table));
      product.sql(
          "insert into %1$s select %2$s from %1$s, generate_series(1, %3$d) n%4$s"
              .formatted(
                  table,
                  columns,
                  sites - 1,
                  table.equals("model_version") ? " where installation_id is not null" : ""));
    }
    product.sql("analyze; checkpoint");
  }

  @Test
  void tenTimesTheHistory() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start")) {
      Api admin = product.admin();
      ScaleBenchmark.pauseScheduler(product);
      // Ten years end on the same date as one, and so at the same place in the analysis' blocks.
      PvSamples all = history(3650 + 56);
      long lastMs = Simulated.at(3650, 0);
      List<TestSite> sites =
          List.of(
              filled(admin, "short", all.between(Simulated.at(3650 - 365, 0), lastMs)),
              filled(admin, "long", all.between(0, lastMs)));
      double[][] dayMs = new double[2][56];
      for (int day = 0; day < 56; day++) {
        for (int at = 0; at < 2; at++) {
          sites
              .get(at)
              .upload(
                  TestSite.csv(
                          all.between(Simulated.at(3650 + day, 0), Simulated.at(3651 + day, 0)),
                          ZoneOffset.UTC)
                      .replace(":00,", ":00Z,"));
          dayMs[at][day] = 1000 * Report.seconds(sites.get(at)::analyse);
        }
      }
      Report.table("History, medians", "Work", "1 year", "10 years", "Ratio", "Target");
      row(
          "a day's analysis",
          Arrays.stream(dayMs)
              .mapToDouble(days -> Quantiles.median(Arrays.copyOfRange(days, 28, 56)))
              .toArray());
      Visitor browser = new Visitor(product.address());
      browser.logIn("admin", Product.PASSWORD);
      double[] pageMs = new double[2];
      for (int turn = 0; turn < 6; turn++) {
        String key = sites.get(turn % 2).key();
        pageMs[turn % 2] =
            Quantiles.median(millis(browser, i -> "/pv-array?installation=array&site=" + key));
      }
      row("the array's page", pageMs);
    }
  }

  private void row(String name, double[] millis) {
    Report.row(
        name,
        Report.format("%.0f ms", millis[0]),
        Report.format("%.0f ms", millis[1]),
        Report.format("%.2f", millis[1] / millis[0]),
        "1.5");
    targets.assertThat(millis[1] / millis[0]).as(name).isLessThanOrEqualTo(1.5);
  }
}
