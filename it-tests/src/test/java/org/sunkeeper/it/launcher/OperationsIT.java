package org.sunkeeper.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Broker;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;
import org.sunkeeper.launcher.EmbeddedPostgres;

/**
 * An installed instance, through all that befalls it. Each test has sites of its own, and takes the
 * instance that another left running, or else starts a new one.
 */
@Tag(Product.OWN_SERVER)
class OperationsIT {
  private static final Instant LIVE_FROM = Instant.parse("2024-08-01T00:00:00Z");

  private static Installed installed;
  private static Product product;
  private static Api admin;

  @BeforeAll
  static void install() throws Exception {
    installed = new Installed();
  }

  @BeforeEach
  void haveOneRunning() throws Exception {
    if (product != null && product.launcher().isAlive()) {
      return;
    }
    stopWhatIsLeft();
    product =
        installed.start(Scratch.folder().resolve("my data"), EmbeddedPostgres.freePort(), Map.of());
    admin =
        product
            .ready()
            .anonymous()
            .asUser("admin", product.printedPassword())
            .withNewToken("{\"name\": \"tests\"}");
  }

  private static TestSite emptySite(String key) {
    return TestSite.register(admin, key, Simulated.PLANT, true);
  }

  /** Twenty days, enough to learn from, with two modules out on the eighteenth. */
  private static TestSite analysedSite(String key) {
    TestSite site = emptySite(key);
    site.upload(
        TestSite.csv(
            Simulated.scaled(
                Simulated.healthy(20), Simulated.at(17, 12), Simulated.at(18, 12), 0.8),
            Simulated.MADRID.zone()));
    site.analyse();
    return site;
  }

  private static String reading(int second) {
    return "[{\"sensor\": \"module\", \"time\": \"%s\", \"value\": %d}]"
        .formatted(LIVE_FROM.plusSeconds(second), second);
  }

  private static Product command(Path data, String... arguments) throws IOException {
    return installed.command(data, product.port(), Map.of(), arguments);
  }

  @Test
  void theArchiveDoesTheMainJobAndListensOnItsWebPortAlone() throws Exception {
    assertThat(analysedSite("first").findings("faults"))
        .extracting(fault -> fault.getInt("modulesOut"))
        .containsExactly(2);
    assertThat(installed.healthCheck(product).success()).contains("Healthy");
    assertThat(admin.get("metrics").body())
        .contains(
            "sunkeeper_sites " + admin.get("sites").list().size(),
            "sunkeeper_nodes 1",
            "jvm_memory_used_bytes",
            "sunkeeper_request_duration_seconds_count");
    assertThat(listening(product.server()))
        .singleElement()
        .asString()
        .matches("0+:%04X".formatted(product.port()));
    assertThat(listening(product.postgres())).singleElement().asString().startsWith("0100007F:");
  }

  /** As Linux lists them: a hexadecimal address and port. */
  private static List<String> listening(ProcessHandle process) throws IOException {
    Set<String> sockets = new HashSet<>();
    try (Stream<Path> files = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
      files.forEach(file -> sockets.add(target(file)));
    }
    List<String> rows = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      rows.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
    }
    return rows.stream()
        .map(row -> row.strip().split("\\s+"))
        .filter(cells -> cells[3].equals("0A") && sockets.contains("socket:[" + cells[9] + "]"))
        .map(cells -> cells[1])
        .toList();
  }

  private static String target(Path link) {
    try {
      return Files.readSymbolicLink(link).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }

  @Test
  void everyAcknowledgedReadingSurvivesAKillAndWhatWasCutShortIsUndone() throws Exception {
    TestSite kept = analysedSite("killed");
    TestSite live = emptySite("killed-live");
    List<JsonObject> classes = kept.findings("fault-classes");
    List<JsonObject> models = kept.findings("models");
    Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> loggers =
        Stream.generate(
                () ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (true) {
                            int second = next.getAndIncrement();
                            admin.post(live.path("readings"), reading(second)).object();
                            acknowledged.add(second);
                          }
                        },
                        work -> new Thread(work).start()))
            .limit(4)
            .toList();
    // The import stops for good at its last step, with its readings written and not committed.
    product.sql(
        "create function stall() returns trigger language plpgsql as 'begin perform pg_sleep(600);"
            + " return new; end'; create trigger stall before update on file_import for each row"
            + " execute function stall()");
    String job =
        admin
            .post(kept.path("imports"), "time,power\n2024-09-01 12:00,5")
            .headers()
            .firstValue("Location")
            .orElseThrow();
    Patience.until(
        "it is under load",
        () ->
            acknowledged.size() > 200
                && product.sql("select 1 from pg_stat_activity where wait_event = 'PgSleep'")
                    != null);
    List<ProcessHandle> all =
        Stream.concat(
                Stream.of(product.launcher().toHandle(), product.server(), product.postgres()),
                product.postgres().children())
            .toList();
    all.forEach(ProcessHandle::destroyForcibly);
    Patience.until(
        "the loggers have noticed", () -> loggers.stream().allMatch(CompletableFuture::isDone));
    product.launcher().waitFor();

    product = installed.start(product.data(), product.port(), Map.of()).ready();
    product.sql("drop function stall cascade");
    assertThat(product.output()).doesNotContain("Password");
    assertThat(live.readings("module"))
        .extracting(one -> one.getInt("value"))
        .containsAll(acknowledged);
    assertThat(admin.get(job).object().getString("detail")).contains("undone");
    assertThat(admin.get(kept.path("sensors/power/readings?from=2024-09-01")).list()).isEmpty();
    // A reading at night has the stored model analyse these days again.
    kept.upload("time,module\n2024-04-10 02:07,10");
    kept.analyse();
    assertThat(kept.findings("models")).hasSize(2).isEqualTo(models);
    assertThat(kept.findings("fault-classes")).isEqualTo(classes);
  }

  @Test
  void withoutItsDatabaseOrItsDiskItSaysSoAndThenRecovers() throws Exception {
    TestSite live = emptySite("stranded");
    Visitor browser = new Visitor(product.address());
    browser.logIn(
        "admin",
        command(product.data(), "reset-password", "admin")
            .success()
            .replaceFirst("(?s).*Password: (\\S+).*", "$1"));
    assertThat(browser.send("GET", "/portfolio").status()).isEqualTo(200);
    // The launcher would start the database again before anything could be seen.
    Installed.signal("STOP", product.launcher().toHandle());
    try {
      Installed.signal("INT", product.postgres());
      Patience.until(
          "it has stopped",
          () -> Files.notExists(product.data().resolve("database/cluster/postmaster.pid")));
      assertThat(admin.post(live.path("readings"), reading(-1)).problem(503))
          .contains("database cannot be reached");
      assertThat(installed.healthCheck(product).failure()).contains("database cannot be reached");
      Api.Answer page = browser.send("GET", "/portfolio");
      assertThat(page.status()).isEqualTo(503);
      assertThat(page.body()).contains("Try again in a moment").doesNotContain("Exception");
    } finally {
      Installed.signal("CONT", product.launcher().toHandle());
    }
    Patience.until("it is back", () -> admin.get("health").status() == 200);
    assertThat(admin.runJob("WATCH_SITES").isNull("failure")).isTrue();

    product.sql(
        "create function full_disk() returns trigger language plpgsql as 'begin raise disk_full;"
            + " end'; create trigger full_disk before insert on reading execute function"
            + " full_disk()");
    assertThat(admin.post(live.path("readings"), reading(-1)).problem(503))
        .contains("disk is full");
    product.sql("drop function full_disk cascade");
    assertThat(admin.post(live.path("readings"), reading(-1)).object().getInt("stored")).isOne();
  }

  @Test
  void aBackupOfTheRunningInstanceComesBackWholeAndOnlyIntoAnEmptyFolder() throws Exception {
    analysedSite("backed-up");
    Path folder = Scratch.folder();
    Path backup = folder.resolve("backup");
    command(product.data(), "backup", backup.toString()).success();
    assertThat(command(product.data(), "restore", backup.toString()).failure()).contains("in use");
    byte[] bytes = Files.readAllBytes(backup);
    bytes[bytes.length / 2] ^= 1;
    Path restored = folder.resolve("restored");
    assertThat(
            command(restored, "restore", Files.write(folder.resolve("damaged"), bytes).toString())
                .failure())
        .contains("damaged");
    assertThat(restored).doesNotExist();

    command(restored, "restore", backup.toString()).success();
    assertThat(command(restored, "restore", backup.toString()).failure()).contains("holds data");
    command(restored, "backup", folder.resolve("again").toString()).success();
    Map<String, String> tables = tables(backup);
    assertThat(tables.get("tables/model_version.tsv")).isNotEmpty();
    assertThat(tables(folder.resolve("again"))).isEqualTo(tables);
  }

  /** But for the scheduler's triggers, which a restore sets free. */
  private static Map<String, String> tables(Path backup) throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry :
          zip.stream()
              .filter(one -> one.getName().matches("tables/(?!qrtz_triggers).*"))
              .toList()) {
        tables.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                .lines()
                .sorted()
                .collect(Collectors.joining("\n")));
      }
    }
    return tables;
  }

  @Test
  void aSecondNodeSharesTheWorkAndTheSurvivorFinishesIt() throws Exception {
    TestSite kept = analysedSite("kept");
    TestSite live = emptySite("subscribed");
    try (Product second =
            installed
                .start(
                    Scratch.folder().resolve("second"),
                    EmbeddedPostgres.freePort(),
                    Map.of("SUNKEEPER_DB_URL", product.databaseUrl("postgres")))
                .ready();
        Broker broker = new Broker()) {
      Function<Product, Api> at = node -> new Api(node.address(), admin.authorization());
      int version = kept.train("").getInt("version");
      TestSite there = new TestSite(at.apply(second), "kept");
      assertThat(there.analyse().getJsonArray("analysed").getJsonObject(0).getInt("modelVersion"))
          .isEqualTo(version);
      assertThat(there.findings("faults")).hasSize(1);

      at.apply(second).post("schedule/WRITE_REPORTS/run", "");
      admin.runJob("WRITE_REPORTS");
      assertThat(admin.get("reports").list())
          .filteredOn(report -> report.get("sites").toString().equals("[\"kept\"]"))
          .extracting(report -> report.getString("period"))
          .containsExactlyInAnyOrder("WEEK", "MONTH");

      broker.subscribe(live, Broker.PASSWORD, broker.certificate());
      Patience.until(
          "it has subscribed", () -> admin.get(live.path("mqtt")).object().getBoolean("connected"));
      IntStream.range(0, 5).forEach(i -> broker.publish("plant/roof", reading(-10 - i)));
      Patience.until(
          "all have come", () -> admin.get(live.path("mqtt")).object().getInt("readings") == 5);
      assertThat(admin.get(live.path("mqtt")).object().getInt("messages")).isEqualTo(5);

      Api survivor;
      String job;
      try (Connection holder = product.database().connect()) {
        holder
            .createStatement()
            .execute("select pg_advisory_lock(2, id::integer) from site where key = 'kept'");
        kept.upload(
            TestSite.csv(
                Simulated.healthy(21).between(Simulated.at(20, 0), Long.MAX_VALUE),
                Simulated.MADRID.zone()));
        // The node that is asked nearly always takes the job, so the first one lives on.
        at.apply(second).post("schedule/ANALYSE_CHANGED_DAYS/run", "");
        Patience.until(
            "a node is analysing",
            () ->
                product.sql(
                        "select 1 from pg_locks where locktype = 'advisory' and not granted and"
                            + " objid = (select id from site where key = 'kept')")
                    != null);
        String busy =
            product.sql(
                "select instance_name from qrtz_fired_triggers where job_name ="
                    + " 'ANALYSE_CHANGED_DAYS' and state = 'EXECUTING'");
        Product victim =
            Files.readString(second.data().resolve("node-name")).equals(busy) ? second : product;
        survivor = at.apply(victim == second ? product : second);
        job =
            at.apply(victim)
                .post(kept.path("analysis"), "")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        List.of(victim.launcher().toHandle(), victim.server())
            .forEach(ProcessHandle::destroyForcibly);
        victim.launcher().waitFor();
      }
      Patience.until(
          "the survivor has analysed",
          () -> new TestSite(survivor, "kept").findings("daily").size() == 21);
      Patience.until(
          "the lost job has ended",
          () -> survivor.get(job).object().getString("state").equals("FAILED"));
      broker.publish("plant/roof", reading(-20));
      Patience.until(
          "the survivor has the broker",
          () -> survivor.get(live.path("mqtt")).object().getInt("readings") == 6);
      assertThat(survivor.send("DELETE", live.path("mqtt"), "").status()).isEqualTo(204);
    }
  }

  /** It leaves nothing running, so it is cheapest last. */
  @Order(Integer.MAX_VALUE)
  @Test
  void aKilledLaunchersProcessesAreTakenOverAndANewerDatabaseIsRefused() throws Exception {
    product.sql(
        "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql',"
            + " 0, '', now(), 0, true)");
    List<ProcessHandle> left =
        Stream.concat(product.launcher().children(), Stream.of(product.postgres())).toList();
    product.launcher().destroyForcibly().waitFor();
    assertThat(installed.start(product.data(), product.port(), Map.of()).failure())
        .contains("newer than this Sunkeeper");
    Patience.until(
        "all have stopped",
        () -> left.stream().noneMatch(process -> process.info().command().isPresent()));
    assertThat(product.data().resolve("database/cluster/postmaster.pid")).doesNotExist();
  }

  @AfterAll
  static void stopWhatIsLeft() throws Exception {
    if (product == null) {
      return;
    }
    product.close();
    if (Files.exists(product.data().resolve("database/cluster/postmaster.pid"))) {
      product.postgres().destroy();
    }
  }
}
