package org.sunkeeper.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.analytics.faults.Simulated.MADRID;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;
import static org.sunkeeper.analytics.faults.Simulated.at;
import static org.sunkeeper.analytics.faults.Simulated.healthy;
import static org.sunkeeper.analytics.faults.Simulated.scaled;

import jakarta.json.JsonObject;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

/** Through the routes, on a simulated array with an injected fault. */
class FindingsIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final PvSamples FAULTY = scaled(healthy(5), at(2, 12), at(3, 14), 0.7);

  private static TestSite filled(String key, PvSamples samples) {
    TestSite site = TestSite.register(ADMIN, key, PLANT, true);
    site.upload(TestSite.csv(samples, MADRID.zone()));
    return site;
  }

  @Test
  void theSchedulerFindsAFaultWithoutBeingAsked() throws Exception {
    TestSite site = filled("unasked", FAULTY);

    Patience.until("the job has run", () -> !site.findings("faults").isEmpty());

    JsonObject fault = site.findings("faults").get(0);
    assertThat(fault.toString())
        .contains(
            "\"start\":\"2024-04-03T12:00:00+02:00\",\"end\":\"2024-04-04T14:00:00+02:00\",\"kind\":\"MODULES_OUT\",\"modulesOut\":3");
    assertThat(fault.getJsonNumber("lostMoney").doubleValue())
        .isCloseTo(0.12 * fault.getJsonNumber("lostKwh").doubleValue(), within(1e-5));
    assertThat(site.findings("fault-classes")).hasSize(FAULTY.size());
    assertThat(site.findings("daily?from=2024-04-02&to=2024-04-04"))
        .extracting(day -> day.getString("date"))
        .containsExactly("2024-04-02", "2024-04-03");
    assertThat(ADMIN.post(site.path("installations/array/training?wait=true"), "").problem(409))
        .startsWith("5 of 14 days collected");
  }

  @Test
  void readingsStampedInUtcGiveTheSameFindings() {
    TestSite local = filled("local", FAULTY);
    TestSite utc = TestSite.register(ADMIN, "utc", PLANT, true);
    ADMIN
        .post(utc.path("imports?wait=true&zone=UTC"), TestSite.csv(FAULTY, ZoneOffset.UTC))
        .object();
    local.analyse();
    utc.analyse();

    assertThat(utc.findings("fault-classes"))
        .isNotEmpty()
        .isEqualTo(local.findings("fault-classes"));
  }

  @Test
  void aWrongUnitIsMendedByEditingTheSensor() {
    TestSite site = filled("kilowatts", scaled(FAULTY, time -> 0.001));
    site.analyse();
    assertThat(site.findings("faults")).isEmpty();

    ADMIN.put("sites/kilowatts", SiteJson.of(PLANT, true).replace("\"W\"", "\"kW\"")).object();
    site.analyse();

    assertThat(site.findings("faults"))
        .extracting(fault -> fault.getInt("modulesOut"))
        .containsExactly(3);
  }

  @Test
  void withoutIrradianceThereIsEnergyAndAReasonForTheRest() {
    TestSite site = new TestSite(ADMIN, "blind");
    ADMIN.put("sites/blind", SiteJson.of(PLANT, false).replace("POA_IRRADIANCE", "DNI")).object();
    site.upload("time,power\n2024-06-01 10:00,1000\n2024-06-01 10:30,1000\n2024-06-01 11:00,1000");

    assertThat(site.analyse().get("skipped").toString()).contains("irradiance sensor");
    assertThat(site.findings("daily"))
        .hasToString(
            "[{\"date\":\"2024-06-01\",\"energyKwh\":1.0,\"expectedKwh\":null,\"performanceRatio\":null,"
                + "\"side\":\"DC\",\"estimated\":false,\"partial\":false}]");
    assertThat(site.findings("fault-classes"))
        .extracting(sample -> sample.getString("state"))
        .containsOnly("NOT_JUDGED");
  }

  @Test
  void voltageTimesCurrentServesAsPower() {
    TestSite site = new TestSite(ADMIN, "product");
    ADMIN
        .put(
            "sites/product",
            SiteJson.of(PLANT, false)
                .replace("DC_POWER\", \"unit\": \"W\"", "DC_CURRENT\", \"unit\": \"A\"")
                .replace("POA_IRRADIANCE\", \"unit\": \"W/m2\"", "DC_VOLTAGE\", \"unit\": \"V\""))
        .object();
    site.upload("time,power,poa\n2024-06-01 10:00,5,300\n2024-06-01 11:00,5,300");
    site.analyse();

    assertThat(site.findings("daily").get(0).getJsonNumber("energyKwh").doubleValue())
        .isEqualTo(1.5);
  }

  @Test
  void aMarkSurvivesAnalysisAndTeachesTheModel() {
    TestSite site = filled("marked", scaled(healthy(20), at(2, 12), at(3, 14), 0.7));
    String marks = site.path("installations/array/marks");
    int id =
        ADMIN
            .post(
                marks,
                "{\"from\": \"2024-04-03T12:00\", \"to\": \"2024-04-04T14:00\", \"modulesOut\": 3}")
            .object()
            .getInt("id");
    JsonObject model = site.train("{\"to\": \"2024-04-20\"}");
    site.analyse();

    assertThat(List.of("basis", "from", "heldOutFrom", "to"))
        .map(model::getString)
        .containsExactly("USER_LABELLED", "2024-04-01", "2024-04-16", "2024-04-20");
    assertThat(site.findings("marks")).hasSize(1);
    assertThat(
            ADMIN
                .post(
                    marks, "{\"from\": \"2024-04-03\", \"to\": \"2024-04-04\", \"modulesOut\": 11}")
                .problem(400))
        .isEqualTo("modulesOut must be from 0 to 9.");
    assertThat(ADMIN.send("DELETE", marks + "/" + id, "").status()).isEqualTo(204);
    assertThat(site.findings("marks")).isEmpty();
  }
}
