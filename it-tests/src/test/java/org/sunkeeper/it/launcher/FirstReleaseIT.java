package org.sunkeeper.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;
import org.sunkeeper.launcher.DataFolder;
import org.sunkeeper.launcher.EmbeddedPostgres;

/** Opens what the first release stored. Its backup and its answers are never written again. */
@Tag(Product.OWN_SERVER)
class FirstReleaseIT {
  private static final Path RELEASE = Path.of("src/test/resources/releases/1").toAbsolutePath();

  /** An upgrade has all days judged anew, and the stored answers are checked before that. */
  private static void pauseAnalysis(Path data) throws Exception {
    try (DataFolder folder = DataFolder.lock(data)) {
      EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
      try (Connection connection = postgres.start().connect()) {
        assertThat(
                connection
                    .createStatement()
                    .executeUpdate(
                        "update qrtz_triggers set trigger_state = 'PAUSED' where job_name ="
                            + " 'ANALYSE_CHANGED_DAYS'"))
            .isEqualTo(1);
      } finally {
        postgres.stop();
      }
    }
  }

  @Test
  void itsBackupOpensWholeBehindAProxyAndASignalStopsAll() throws Exception {
    Path data = Scratch.folder().resolve("data");
    new Product(data, 1, Map.of(), "restore", RELEASE.resolve("backup.zip").toString()).success();
    pauseAnalysis(data);
    Product product = Product.start(data, "start", "--behind-proxy");
    Api admin = product.admin();
    JsonText.object(Files.readString(RELEASE.resolve("answers.json")))
        .forEach(
            (route, then) ->
                assertThat(
                        JsonText.leaves(
                            JsonText.object("{\"answer\": " + admin.get(route).body() + "}")
                                .get("answer")))
                    .as(route)
                    .containsAllEntriesOf(JsonText.leaves(then)));
    assertThat(admin.download("reports/1.pdf")).startsWith("%PDF".getBytes(UTF_8));

    // Its stored models still judge.
    TestSite roof = new TestSite(admin, "roof");
    double stored = TestSite.number(admin.get("alarms/2").object(), "lostMoney");
    roof.upload("time,module\n2024-04-10 02:07,10");
    assertThat(roof.analyse().getJsonArray("analysed").getJsonObject(0).getInt("modelVersion"))
        .isEqualTo(3);
    assertThat(roof.findings("faults"))
        .extracting(fault -> fault.getInt("modulesOut"))
        .containsExactly(2);
    assertThat(TestSite.number(admin.get("alarms/2").object(), "lostMoney"))
        .isCloseTo(stored, withinPercentage(1));
    assertThat(admin.get("sites/field/installations/loop1/profiles?estimator=anfis").list())
        .isNotEmpty();
    assertThat(admin.get("heaters").list()).hasSize(2);

    assertThat(
            new Visitor(product.address())
                .logIn("admin", Product.PASSWORD, "X-Forwarded-Proto", "https")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow())
        .containsIgnoringCase("; secure");
    List<ProcessHandle> started =
        List.of(product.launcher().toHandle(), product.server(), product.postgres());
    Installed.signal("INT", product.launcher().toHandle());
    Patience.until(
        "all have stopped",
        () -> started.stream().noneMatch(process -> process.info().command().isPresent()));
    assertThat(data.resolve("database/cluster/postmaster.pid")).doesNotExist();
  }
}
