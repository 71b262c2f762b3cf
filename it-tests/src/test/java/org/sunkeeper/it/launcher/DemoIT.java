package org.sunkeeper.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.ledger.SameFigures;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.launcher.DataFolder;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.launcher.EmbeddedPostgres;

@Tag(Product.OWN_SERVER)
class DemoIT {
  @Test
  void theDemoRunsOnTheUsersOwnDatabaseWithSomethingToSeeAtEverySite() throws Exception {
    EmbeddedPostgres postgres = new EmbeddedPostgres(DataFolder.lock(Scratch.folder()));
    Database server = postgres.start();
    Scratch.atExit(postgres::stop);
    try (Connection connection = server.connect()) {
      connection.createStatement().execute("create database own");
    }
    Path data = Scratch.folder();
    try (Product demo =
            new Product(
                    data,
                    EmbeddedPostgres.freePort(),
                    Map.of("SUNKEEPER_DB_URL", Product.databaseUrl(server, "own")),
                    "demo")
                .ready();
        Browser browser = new Browser(demo.address())) {
      List<MatchResult> logins =
          Pattern.compile("(\\w+) +password: (\\S+)").matcher(demo.output()).results().toList();
      assertThat(logins)
          .extracting(login -> login.group(1))
          .containsExactly("admin", "manager", "maintenance");
      for (MatchResult login : logins) {
        assertThat(demo.anonymous().asUser(login.group(1), login.group(2)).get("sites").list())
            .hasSize(10)
            .allMatch(site -> site.getBoolean("simulated"));
      }
      Api api = demo.anonymous().asUser("manager", logins.get(1).group(2));
      for (JsonObject site : api.get("sites").list()) {
        String array = site.getJsonArray("installations").getJsonObject(0).getString("key");
        String findings =
            Map.of(
                    "park",
                    "/losses",
                    "pump",
                    "/cleanings",
                    "troughs",
                    "/heat-loss",
                    "hostel",
                    "/heat-loss")
                .getOrDefault(site.getString("key"), "/faults");
        assertThat(
                api.get("sites/" + site.getString("key") + "/installations/" + array + findings)
                    .list())
            .as(array)
            .isNotEmpty();
      }
      browser
          .open("/")
          .logIn("manager", logins.get(1).group(2))
          .sees("2 strings out since")
          .looksRight("demo-portfolio");
      assertThat(browser.text("#sites tbody")).contains("Seville warehouse", "simulated");
      browser
          .click("Tabernas troughs")
          .click("Loop 1")
          .sees("Its mirrors are dirty")
          .open(
              "/trough-loop?site=troughs&installation=loop-1&date="
                  + LocalDate.now(ZoneOffset.UTC).minusDays(1))
          .sees("The odd one out is Loop 9")
          .looksRight("demo-loop")
          .click("Heaters")
          .click("Shower block")
          .sees("Heat loss is up since")
          .looksRight("demo-heater")
          .click("Portfolio");
      browser
          .click("Seville warehouse")
          .click("East roof")
          .sees("As many single modules would look the same.")
          .looksRight("demo-array");
      browser
          .click("Soiling")
          .sees("Its regular cleaner has stopped coming")
          .looksRight("demo-soiling");
      browser
          .click("Pump panels")
          .sees("High accuracy")
          .sees("simulated")
          .click("Review")
          .sees("Seen as it happened")
          .looksRight("demo-wash");
      assertThat(api.get("alarms?open").list())
          .extracting(alarm -> alarm.getString("kind"))
          .contains("PV_FAULT", "CLEANING_OVERDUE", "TROUGH_HEAT_LOSS", "HEATER_HEAT_LOSS")
          .doesNotContain("SILENT_LOGGER", "FAILED_SENSOR");
      for (JsonObject alarm : api.get("alarms?open").list()) {
        assertThat(
                api.get("sites/" + alarm.getString("site") + "/chart?alarm=" + alarm.getInt("id"))
                    .object()
                    .getJsonArray("series")
                    .getValuesAs(JsonObject.class))
            .as(alarm.getString("headline"))
            .anyMatch(curve -> !curve.getJsonArray("values").isEmpty());
      }
      assertThat(api.get("plan").object().getJsonArray("orders")).isNotEmpty();
      assertThat(api.get("reports").list())
          .extracting(report -> report.getString("period"))
          .contains("WEEK", "MONTH", "SITE_MONTH");
      assertThat(data.resolve("database")).doesNotExist();

      assertThat(browser.open("/portfolio").text("main .card"))
          .contains("Tabernas troughs, Loop 1");
      browser
          .open("/site?site=park")
          .sees("Dead string: String 5")
          .sees("Weak string: String 2")
          .sees("Tracker stalled at")
          .looksRight("demo-park");
      browser.open("/site?site=troughs").looksRight("demo-troughs");
      SoftAssertions softly = new SoftAssertions();
      new SameFigures(api, browser, softly).check(new Random(1));
      softly.assertAll();
    }
  }
}
