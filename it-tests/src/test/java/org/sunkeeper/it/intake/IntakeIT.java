package org.sunkeeper.it.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.analytics.faults.Simulated.MADRID;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class IntakeIT {
  private static final Api ADMIN = Product.shared().admin();

  private static TestSite site(String key) {
    return TestSite.register(ADMIN, key, PLANT, true);
  }

  private static List<Integer> counts(JsonObject answer) {
    return Stream.of("stored", "duplicates", "conflicts", "rejected").map(answer::getInt).toList();
  }

  private static List<Double> values(List<JsonObject> readings) {
    return readings.stream().map(reading -> reading.getJsonNumber("value").doubleValue()).toList();
  }

  @Test
  void theSameFileTwiceChangesNothingAndABadCellCostsOnlyItself() {
    TestSite site = site("twice");
    String file = "time,Power,POA\n2024-06-01 12:00,1500.25,800\n2024-06-01 12:15,broken,810\n";

    JsonObject first = site.upload(file);

    assertThat(counts(first)).containsExactly(3, 0, 0, 1);
    assertThat(first.get("problems").toString()).contains("\"line\":3", "broken");
    assertThat(first.get("missingColumns")).hasToString("[\"module\"]");
    assertThat(counts(site.upload(file))).containsExactly(0, 3, 0, 1);
    assertThat(site.readings("power"))
        .hasToString("[{\"time\":\"2024-06-01T12:00:00+02:00\",\"value\":1500.25}]");
  }

  @Test
  void aDifferentValueIsAConflictUnlessItIsToReplace() {
    TestSite site = site("conflict");
    site.upload("time,power\n2024-06-01 12:00,1");
    String post = "[{\"sensor\": \"power\", \"time\": \"2024-06-01T10:00:00Z\", \"value\": 2}]";

    assertThat(counts(ADMIN.post(site.path("readings"), post).object()))
        .containsExactly(0, 0, 1, 0);
    assertThat(values(site.readings("power"))).containsExactly(1.0);
    assertThat(counts(ADMIN.post(site.path("readings?replace=true"), post).object()))
        .containsExactly(1, 0, 0, 0);
    assertThat(values(site.readings("power"))).containsExactly(2.0);
  }

  @Test
  void aWakingInvertersValuesAreKeptAndFlaggedAndItsClockIsRefused() {
    TestSite site = site("waking");
    JsonObject answer =
        ADMIN
            .post(
                site.path("readings"),
                """
                [{"sensor": "power", "time": "2024-06-01T06:00:00Z", "value": 4294967295},
                 {"sensor": "power", "time": "1970-01-01T00:00:07Z", "value": 3},
                 {"sensor": "power", "time": "2024-06-01T06:01:00Z", "value": 40},
                 {"sensor": "wind", "time": "2024-06-01T06:01:00Z", "value": 1},
                 {"sensor": "poa", "time": "2024-06-01T06:01:00Z", "value": "high"}, 7]
                """)
            .object();

    assertThat(counts(answer)).containsExactly(2, 0, 0, 4);
    assertThat(values(site.readings("power"))).containsExactly(4294967295.0, 40.0);
    assertThat(site.readings("power"))
        .extracting(reading -> reading.getString("flag", "good"))
        .containsExactly("OUT_OF_RANGE", "good");
  }

  @Test
  void anImportThatFailsAtItsEndLeavesNothing() {
    TestSite site = site("undone");
    String file = TestSite.csv(Simulated.healthy(PLANT, 40, Duration.ofMinutes(1)), MADRID.zone());

    assertThat(
            ADMIN
                .post(site.path("imports?wait=true"), file + "timestamp,poa,power,module\n")
                .problem(400))
        .contains("second table");
    assertThat(site.readings("power")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/csv", "multipart/form-data", "application/json", "csv"})
  void aFileIsTakenUnderAnyContentType(String type) {
    String route = site("type" + type.length()).path("imports?wait=true");

    assertThat(
            ADMIN.send("POST", route, "time,power\n2024-06-01,1", type).object().getInt("stored"))
        .isEqualTo(1);
  }

  @Test
  void withoutWaitingTheAnswerIsAJobToFollow() throws Exception {
    TestSite site = site("job");
    for (String date : List.of("2024-06-01", "03/04/2024")) {
      Api.Answer accepted = ADMIN.post(site.path("imports"), "time,power\n" + date + ",1");
      String job = accepted.headers().firstValue("Location").orElseThrow();

      assertThat(accepted.status()).isEqualTo(202);
      Patience.until(
          "the job has ended", () -> !ADMIN.get(job).object().getString("state").equals("RUNNING"));
      assertThat(ADMIN.get(job).body())
          .contains(date.contains("/") ? "Choose the date order" : "\"stored\":1");
    }
  }

  @Test
  void fromIsInclusiveAndToIsExclusive() {
    TestSite site = site("bounds");
    site.upload("time,power\n2024-05-31 23:59,1\n2024-06-01 00:00,2\n2024-06-02 00:00,3");
    String route = site.path("sensors/power/readings");

    assertThat(values(ADMIN.get(route + "?from=2024-06-01&to=2024-06-02").list()))
        .containsExactly(2.0);
    assertThat(values(ADMIN.get(route + "?from=2024-06-02T00:00:00+02:00").list()))
        .containsExactly(3.0);
    assertThat(ADMIN.get(route + "?from=2024-06-31").problem(400))
        .startsWith("from must be a date");
  }

  @Test
  void aSiteDocumentNeverRemovesASensorWithReadingsAndABadOneChangesNothing() {
    TestSite site = site("edited");
    site.upload("time,module\n2024-06-01 12:00,40");
    String before = ADMIN.get("sites/edited").body();

    assertThat(ADMIN.put("sites/edited", before).body()).isEqualTo(before);
    assertThat(
            ADMIN
                .put("sites/edited", before.replace("Test site", "Other").replace("W/m2", "lux"))
                .problem(400))
        .isEqualTo("sensors[2].unit must be one of W/m2, kW/m2, not \"lux\".");
    assertThat(ADMIN.get("sites/edited").body()).isEqualTo(before);
    JsonObject bare =
        ADMIN
            .put("sites/edited", before.substring(0, before.indexOf(",\"installations\"")) + "}")
            .object();
    assertThat(bare.getJsonArray("installations")).isEmpty();
    assertThat(bare.getJsonArray("sensors"))
        .extracting(sensor -> sensor.asJsonObject().getString("key"))
        .containsExactly("module");
  }
}
