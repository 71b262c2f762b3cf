package org.sunkeeper.it.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class RegistrationIT {
  private final Api admin = Product.shared().admin();

  /** Six measured weeks of winter, whose sensor lies in the array's plane of 45°. */
  @Test
  void aTiltedSensorRegisteredAsHorizontalIsUsedInItsPlaneAndMended() throws IOException {
    String document =
        Files.readString(SharedData.file("plants/golden.json")).replace("\"a\"", "\"array\"");
    admin.put("sites/tilted-sensor", document.replace("POA_IRRADIANCE", "GHI")).object();
    TestSite site = new TestSite(admin, "tilted-sensor");
    List<String> rows;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(SharedData.file("plants/golden.csv.gz")))) {
      rows = new String(in.readAllBytes(), UTF_8).lines().limit(45 * 24).toList();
    }
    site.upload(String.join("\n", rows.subList(0, 7 * 24)));
    site.analyse();
    assertThat(report(site).getString("shape")).isEqualTo("TOO_FEW_DAYS");

    site.upload(String.join("\n", rows));
    site.analyse();

    JsonObject alarm =
        site.alarms().stream()
            .filter(one -> one.toString().contains("tilted"))
            .findFirst()
            .orElseThrow();
    assertThat(alarm.getString("kind")).isEqualTo("FAILED_SENSOR");
    assertThat(alarm.getString("subject")).isEqualTo("poa");
    assertThat(kinds(site)).containsExactly("SENSOR");
    List<JsonObject> daily = site.findings("daily");
    List<JsonObject> faults = site.findings("faults");

    String path = "alarms/" + alarm.getInt("id");
    admin.post(path + "/mend", "").object();
    admin.post(path + "/mend", "").problem(409);
    site.analyse();

    assertThat(admin.get("sites/tilted-sensor").body()).contains("POA_IRRADIANCE");
    assertThat(admin.get(path).object().getString("state")).isEqualTo("RECOVERED");
    assertThat(kinds(site)).isEmpty();
    assertThat(site.findings("daily")).isEqualTo(daily);
    assertThat(site.findings("faults")).isEqualTo(faults);
  }

  /** A simulated array of 2 strings that faces south, on a clock without summer time. */
  @Test
  void wrongSettingsAreNoticesWithTheirMends() throws IOException {
    PvPlant real = Simulated.plant(10, 2, OptionalDouble.empty());
    PvPlant wrong =
        new PvPlant(
            new PvArray(10, 1, 300, 30, 100, OptionalDouble.empty()), real.location(), false);
    TestSite site = TestSite.register(admin, "misregistered", wrong, false);
    site.upload(
        TestSite.csv(Simulated.healthy(real, 45, Duration.ofMinutes(30)), ZoneId.of("UTC+1"))
            .replace(",poa,", ",unused,"));
    site.analyse();
    assertThat(kinds(site)).containsExactly("CLOCK", "ORIENTATION", "RATING");
    String rating =
        site.path(
            "installations/array/registration/notices/"
                + notices(site).get(2).getString("id")
                + "/mend");

    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/pv-array?site=misregistered&installation=array")
          .logIn("admin", Product.PASSWORD)
          .sees("1 h earlier than the sun")
          .looksRight("registration")
          .passesAxe();

      admin.post(rating, "").object();
      admin.post(rating, "").problem(409);
      site.analyse();
      browser.click("Set the strings to 2").sees("no longer holds");
      assertThat(admin.get("sites/misregistered").body()).contains("\"strings\":2,");

      browser
          .open("/pv-array?site=misregistered&installation=array")
          .click(By.xpath("//button[contains(., 'Set the azimuth')]"));
      site.analyse();
      assertThat(kinds(site)).containsExactly("CLOCK");

      browser
          .open("/pv-array?site=misregistered&installation=array")
          .click("Change the zone to UTC+01:00")
          .click("Save")
          .click(By.cssSelector("[id$=':shift']"))
          .sees("Test site");
      site.analyse();
      assertThat(kinds(site)).isEmpty();

      browser.open("/admin/audit").sees("Mended an array’s registration");
    }
  }

  private JsonObject report(TestSite site) {
    return admin.get(site.path("installations/array/registration")).object();
  }

  private List<JsonObject> notices(TestSite site) {
    return report(site).getJsonArray("notices").getValuesAs(JsonObject.class);
  }

  private List<String> kinds(TestSite site) {
    return notices(site).stream().map(notice -> notice.getString("kind")).toList();
  }
}
