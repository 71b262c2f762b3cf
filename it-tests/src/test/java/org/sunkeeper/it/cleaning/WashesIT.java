package org.sunkeeper.it.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.washes.SimulatedDay;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.PumpSite;
import org.sunkeeper.it.rig.TestSite;

/** Through the routes, on a simulated pump that has no irradiance sensor. */
class WashesIT {
  private static final Api ADMIN = Product.shared().admin();

  private static TestSite filled(String key, List<SimulatedDay> days) {
    TestSite site = PumpSite.register(ADMIN, key);
    site.upload(PumpSite.csv(days));
    site.analyse();
    return site;
  }

  private static JsonObject label(TestSite site, String time, boolean cleaning) {
    return ADMIN
        .post(
            site.path("installations/array/cleaning-labels"),
            "{\"time\": \"%s\", \"cleaning\": %s}".formatted(time, cleaning))
        .object();
  }

  @Test
  void aWashIsSeenOnTheFirstDayWithoutTraining() {
    List<SimulatedDay> day = PumpSite.days(1, 1);

    assertThat(filled("first-day", day).findings("cleanings"))
        .singleElement()
        .satisfies(
            seen -> {
              assertThat(seen.toString()).contains("\"cause\":\"MANUAL\",\"method\":\"SIGNATURE\"");
              assertThat(
                      day.get(0)
                          .washNear(
                              OffsetDateTime.parse(seen.getString("time"))
                                  .toInstant()
                                  .toEpochMilli()))
                  .isPresent();
            });
  }

  @Test
  void labelsOutlastAnalysisAndTeachTheDetector() {
    TestSite site = filled("taught", PumpSite.days(6, 1));
    String training = site.path("installations/array/wash-training?wait=true");
    List<String> times =
        site.findings("cleanings").stream().map(one -> one.getString("time")).toList();
    assertThat(ADMIN.post(training, "").problem(409)).startsWith("Learning needs 3");

    label(site, times.get(0), false);
    times.subList(1, 4).forEach(time -> label(site, time, true));
    int added = label(site, "2024-01-02T23:00", true).getInt("id");
    JsonObject model = ADMIN.post(training, "").object();

    assertThat(model.getString("basis")).isEqualTo("USER_LABELLED");
    assertThat(site.findings("wash-models")).hasSize(1);
    assertThat(site.findings("cleanings"))
        .noneMatch(one -> one.getString("time").equals(times.get(0)))
        .filteredOn(one -> one.getBoolean("confirmed"))
        .hasSize(4)
        .anyMatch(
            one ->
                one.toString().contains("2024-01-02T23:00")
                    && one.getString("method").equals("REPORTED"));

    ADMIN.send("DELETE", site.path("installations/array/cleaning-labels/" + added), "");
    assertThat(site.findings("cleanings").toString()).doesNotContain("2024-01-02T23:00");
  }
}
