package org.sunkeeper.it.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.heater.HeaterPhysics;
import org.sunkeeper.analytics.heater.Household;
import org.sunkeeper.analytics.heater.TankSimulator;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.HeaterSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class HeaterIT {
  private static final LocalDate FIRST = LocalDate.of(2024, 4, 1);
  private static final Days DAYS = new Days(FIRST, FIRST.plusDays(24));
  private static final String HEATER = "{" + HeaterSite.FIGURES + ", \"finalTemperatureC\": 53}";

  private final Api admin = Product.shared().admin();

  private JsonObject estimate() {
    return admin.post("heater-estimates", HEATER).object();
  }

  @Test
  void anEstimateHasIntervalsAndNamesWhatIsOutOfRangeOrImpossible() {
    JsonObject loss = estimate().getJsonObject("heatLossCoefficient");

    assertThat(
            new double[] {
              8,
              TestSite.number(loss, "low"),
              TestSite.number(loss, "value"),
              TestSite.number(loss, "high"),
              13
            })
        .isSorted();
    assertThat(estimate().getString("basis")).isEqualTo("SIMULATED");
    assertThat(estimate().getJsonArray("warnings")).isEmpty();
    assertThat(
            admin
                .post("heater-estimates", HEATER.replace("1800", "2600"))
                .object()
                .getJsonArray("warnings")
                .getString(0))
        .contains("tubeLengthMm");
    assertThat(admin.post("heater-estimates", HEATER.replace(": 20", ": -3")).problem(400))
        .isEqualTo("tubes must be from 1 to 500.");
    assertThat(
            admin
                .post("heater-estimates/sheet", HeaterSite.sheet(HeaterPhysics.draw(3, 5), 7))
                .body()
                .lines())
        .hasSize(4);
    assertThat(admin.post("heater-estimates/sheet", "a,b\n1,2").problem(400))
        .contains("no column named");
  }

  @Test
  void theScheduleFollowsTheCatalogueThereAndBack() throws Exception {
    // These lose 4 W/(m³·K) more than the simulated ones, so the model has to learn them.
    List<double[]> tested = HeaterPhysics.draw(110, 9);
    tested.forEach(one -> one[8] += 4);
    String sheet = HeaterSite.sheet(tested, 9);
    try {
      assertThat(
              admin
                  .post("heater-catalogue", HeaterSite.sheet(tested.subList(0, 40), 9))
                  .object()
                  .getInt("stored"))
          .isEqualTo(40);
      assertThat(admin.post("heater-training?wait=true", "").object().getString("basis"))
          .isEqualTo("SIMULATED");
      JsonObject counts =
          admin.post("heater-catalogue", sheet + "bad,1800,20,75,160,2.5,45,53,40,10").object();
      assertThat(Stream.of("stored", "duplicates", "rejected").map(counts::getInt))
          .containsExactly(70, 40, 1);

      admin.runJob("FOLLOW_HEATER_CATALOGUE");
      assertThat(estimate().getString("basis")).isEqualTo("MEASURED");
      assertThat(TestSite.number(estimate().getJsonObject("heatLossCoefficient"), "value"))
          .isBetween(13.0, 15.0);
      List<JsonObject> models = admin.get("heater-models").list();
      assertThat(
              models
                  .get(models.size() - 1)
                  .getJsonObject("scores")
                  .getJsonObject("heatCollectionRate")
                  .getJsonObject("learners"))
          .containsOnlyKeys("MEAN", "ELM", "SVM", "GRNN", "NETWORK");

      JsonObject first = admin.get("heater-catalogue").list().get(0);
      String path = "heater-catalogue/" + first.getInt("id");
      assertThat(admin.get(path).object()).isEqualTo(first);
      assertThat(
              admin
                  .put(path, first.toString().replace("Heater 1", "Renamed"))
                  .object()
                  .getString("name"))
          .isEqualTo("Renamed");
      assertThat(admin.put(path, first.toString()).problem(409)).contains("admin has changed");
      assertThat(admin.send("DELETE", path, "").status()).isEqualTo(204);
      assertThat(admin.get("heater-catalogue").list()).hasSize(109);
    } finally {
      admin.send("DELETE", "heater-catalogue", "");
      admin.post("heater-training?wait=true", "").object();
    }
    assertThat(estimate().getString("basis")).isEqualTo("SIMULATED");
  }

  @Test
  void aFailingHeaterIsMeasuredAndRankedFirstWhateverOrderItsReadingsCameIn() {
    TestSite site = HeaterSite.register(admin, "two-heaters");
    TankSimulator failing = Household.of(date -> date.isBefore(FIRST.plusDays(18)) ? 10 : 16, 3);
    site.upload(HeaterSite.csv("a", HeaterSite.rows(Household.of(date -> 10, 3), DAYS)));
    List<String> rows = HeaterSite.rows(failing, DAYS);
    for (List<String> part : List.of(rows.subList(14_500, rows.size()), rows.subList(0, 14_500))) {
      site.upload(HeaterSite.csv("b", part));
      assertThat(site.analyse().getJsonArray("skipped").toString()).contains("POA_IRRADIANCE");
    }

    List<JsonObject> nights = admin.get(site.path("installations/b/heat-loss")).list();
    assertThat(nights)
        .hasSizeGreaterThan(17)
        .allSatisfy(
            night ->
                assertThat(TestSite.number(night, "coefficientWPerM3K"))
                    .isCloseTo(
                        failing.trueCoefficient(LocalDate.parse(night.getString("date"))),
                        withinPercentage(6)));
    assertThat(admin.get(site.path("installations/b/nights")).list())
        .filteredOn(night -> !night.isNull("coefficientWPerM3K"))
        .hasSameSizeAs(nights);
    assertThat(nights.subList(0, 15))
        .isEqualTo(admin.get(site.path("installations/a/heat-loss")).list().subList(0, 15));
    assertThat(admin.get(site.path("installations/a/collection-rates")).list())
        .extracting(day -> day.getString("skipped", ""))
        .contains("", "DRAWS");
    List<JsonObject> ranked =
        admin.asNewPerson("plumber", "MAINTENANCE", site.key()).get("heaters").list();
    assertThat(ranked)
        .extracting(one -> one.getString("installation"), one -> one.getString("severity"))
        .containsExactly(tuple("b", "FAULT"), tuple("a", "UNKNOWN"));
    assertThat(TestSite.number(ranked.get(0), "excessKwhPerYear")).isBetween(150.0, 400.0);
    assertThat(admin.get(site.path("installations/a/profiles")).list()).isEmpty();
  }
}
