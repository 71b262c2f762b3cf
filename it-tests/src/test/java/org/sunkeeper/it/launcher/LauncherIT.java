package org.sunkeeper.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.analytics.faults.Simulated.MADRID;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.launcher.EmbeddedPostgres;

class LauncherIT {
  private static Product attempt(
      Path data, int port, Map<String, String> environment, String... arguments)
      throws IOException {
    return new Product(List.of(), data, port, environment, arguments);
  }

  private static String query(Database database, String sql) throws SQLException {
    try (Connection connection = database.connect();
        ResultSet rows = connection.createStatement().executeQuery(sql)) {
      rows.next();
      return rows.getString(1);
    }
  }

  private static String url(Database database, String name) {
    return database.url().replaceFirst("postgres$", name)
        + "?user="
        + database.user()
        + "&password="
        + database.password();
  }

  @Test
  void whatStandsInTheWayIsSaidInOneLine() throws Exception {
    Product running = Product.shared();
    Path jdk = Scratch.folder();
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
        .toFile()
        .setExecutable(true);
    int port = EmbeddedPostgres.freePort();

    assertThat(attempt(Scratch.folder(), running.port(), Map.of(), "start").failure())
        .hasLineCount(1)
        .contains("already in use");
    assertThat(attempt(running.data(), port, Map.of(), "start").failure())
        .hasLineCount(1)
        .contains("in use by another Sunkeeper");
    assertThat(attempt(jdk, port, Map.of("JAVA_HOME", jdk.toString()), "start").failure())
        .hasLineCount(1)
        .contains("JDK 17", "version 11");
    assertThat(
            attempt(jdk, port, Map.of(), "start", "--db-url", url(running.database(), "missing"))
                .failure())
        .hasLineCount(1)
        .contains("does not exist")
        .doesNotContain(running.database().password());
    assertThat(
            attempt(jdk, port, Map.of(), "demo", "--db-url", url(running.database(), "postgres"))
                .failure())
        .hasLineCount(1)
        .contains("real data");
  }

  @Test
  void theDatabaseHasAPasswordAndFlushesItsCommits() throws Exception {
    Database database = Product.shared().database();

    assertThat(
            query(
                database,
                "select current_setting('fsync') || current_setting('synchronous_commit') ||"
                    + " current_setting('data_checksums')"))
        .isEqualTo("ononon");
    assertThatThrownBy(new Database(database.url(), database.user(), "wrong")::connect)
        .hasMessageContaining("password authentication failed");
  }

  /** As an ordinary user, even where the tests run as root, if that user can read the checkout. */
  @Test
  void aKilledLaunchersInstanceIsTakenOverWithTheSameAnswersAndASignalStopsAll() throws Exception {
    List<String> nobody = List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
    Path ear = SharedData.checkout().resolve("ear/target/sunkeeper.ear").toRealPath();
    boolean drop =
        System.getProperty("user.name").equals("root")
            && new ProcessBuilder(
                        Stream.concat(nobody.stream(), Stream.of("test", "-r", ear.toString()))
                            .toList())
                    .start()
                    .waitFor()
                == 0;
    List<String> prefix = drop ? nobody : List.of();
    Path data = Scratch.folder().resolve("my data");
    int port = EmbeddedPostgres.freePort();
    Product first = new Product(prefix, data, port, Map.of(), "start").ready();
    String password =
        Pattern.compile("Password: (\\S+)")
            .matcher(first.output())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    TestSite site =
        TestSite.register(first.anonymous().asUser("admin", password), "kept", PLANT, true);
    String file =
        TestSite.csv(
            Simulated.scaled(
                Simulated.healthy(20), Simulated.at(17, 12), Simulated.at(18, 12), 0.8),
            MADRID.zone());
    site.upload(file);
    site.analyse();
    List<JsonObject> before = site.findings("fault-classes");
    List<JsonObject> models = site.findings("models");
    List<ProcessHandle> started = new ArrayList<>(List.of(first.server(), first.postgres()));

    first.launcher().destroyForcibly().waitFor();
    Product second = new Product(prefix, data, port, Map.of(), "start").ready();
    // A reading at night has the stored model analyse these days again.
    site.upload("time,module\n2024-04-10 02:07,10");
    site.analyse();

    assertThat(second.output()).doesNotContain("Password");
    assertThat(site.findings("models")).hasSize(2).isEqualTo(models);
    assertThat(site.findings("fault-classes")).isEqualTo(before);
    started.addAll(List.of(second.server(), second.postgres(), second.launcher().toHandle()));
    new ProcessBuilder("sh", "-c", "kill -INT " + second.launcher().pid()).start().waitFor();
    Patience.until(
        "all have stopped",
        () -> started.stream().noneMatch(process -> process.info().command().isPresent()));
    assertThat(data.resolve("database/cluster/postmaster.pid")).doesNotExist();
  }

  @Test
  void theDemoRunsOnTheUsersOwnDatabaseWithSomethingToSeeAtEverySite() throws Exception {
    Database own = Product.shared().database();
    try (Connection connection = own.connect()) {
      connection.createStatement().execute("create database own");
    }
    Path data = Scratch.folder();
    try (Product demo =
            attempt(
                    data,
                    EmbeddedPostgres.freePort(),
                    Map.of("SUNKEEPER_DB_URL", url(own, "own")),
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
            .hasSize(9)
            .allMatch(site -> site.getBoolean("simulated"));
      }
      Api api = demo.anonymous().asUser("manager", logins.get(1).group(2));
      for (JsonObject site : api.get("sites").list()) {
        String array = site.getJsonArray("installations").getJsonObject(0).getString("key");
        String findings =
            Map.of("pump", "/cleanings", "troughs", "/heat-loss", "hostel", "/heat-loss")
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
      assertThat(api.get("plan").object().getJsonArray("orders")).isNotEmpty();
      assertThat(api.get("reports").list())
          .extracting(report -> report.getString("period"))
          .contains("WEEK", "MONTH", "SITE_MONTH");
      assertThat(data.resolve("database")).doesNotExist();
    }
  }
}
