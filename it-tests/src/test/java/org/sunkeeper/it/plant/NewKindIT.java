package org.sunkeeper.it.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.container.InTestedEar;
import org.sunkeeper.it.container.TestedEar;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;

/** The product knows nothing of the kinds in the tests' additions but what they say themselves. */
@RunAsClient
public class NewKindIT extends InTestedEar {
  private static final String SITE =
      """
      {"name": "Orchard", "latitude": 38.4, "longitude": 38.3, "zone": "UTC", "currency": "EUR", "pricePerKwh": 0.1,
       "installations": [%s], "sensors": [%s]}
      """;
  private static final String DRYER =
      """
      {"key": "dryer", "type": "CROP_DRYER", "trays": 12, "scorchesAboveC": 65, "crop": "herbs"}\
      """;
  private static final String READINGS =
      """
      time,outlet temperature
      2024-07-13 09:00,41
      2024-07-13 13:00,58
      2024-07-14 09:00,44
      2024-07-14 13:00,71.5
      """;

  private static Api admin() {
    return TestedEar.product().admin();
  }

  private static Browser browser() {
    return new Browser(TestedEar.product().address()).open("/").logIn("admin", Product.PASSWORD);
  }

  @Test
  public void byRouteItIsCheckedAnalysedRaisesAnAlarmAndIsExported() {
    Api admin = admin();
    String sensor =
        """
        {"key": "air", "installation": "dryer", "quantity": "OUTLET_TEMPERATURE", "unit": "C", "column": "outlet temperature"}\
        """;
    assertThat(
            admin
                .put("sites/orchard", SITE.formatted(DRYER.replace("65", "165"), sensor))
                .problem(400))
        .isEqualTo("installations[0].scorchesAboveC must be from 30 to 120.");
    assertThat(
            admin
                .put("sites/orchard", SITE.formatted(DRYER, sensor))
                .object()
                .getJsonArray("warnings"))
        .isEmpty();
    TestSite site = new TestSite(admin, "orchard");
    site.upload(READINGS);

    JsonObject analysis = site.analyse();

    assertThat(analysis.getJsonArray("skipped").toString()).contains("needs a sensor of GHI");
    assertThat(admin.get(site.path("installations/dryer/models")).list()).isEmpty();
    assertThat(admin.post(site.path("installations/dryer/training?wait=true"), "").problem(409))
        .contains("without training");
    assertThat(admin.get(site.path("installations/dryer/heat-loss")).list()).isEmpty();
    assertThat(site.alarms())
        .filteredOn(alarm -> alarm.getString("kind").equals("INSTALLATION_FAULT"))
        .extracting(
            alarm -> alarm.getString("headline"),
            alarm -> alarm.getString("advice"),
            alarm -> alarm.getString("evidence"))
        .containsExactly(
            tuple(
                "The air reached 71.5 °C in the day from 14 Jul 2024, 00:00",
                "Open the vents.",
                "/installation?site=orchard&installation=dryer"));
    assertThat(admin.get(site.path("exports/findings.csv")).body())
        .contains("dryer,dryer,hottest air,2024-07-13,,58.0,°C,", "hottest air,2024-07-14,,71.5");
    assertThat(admin.get(site.path("exports/installations.csv")).body())
        .contains("type,trays,scorchesAboveC,crop,tilt", "CROP_DRYER,12.0,65.0,HERBS,");
    assertThat(
            admin
                .get("openapi.json")
                .object()
                .getValue("/components/schemas/CROP_DRYER/properties/scorchesAboveC")
                .toString())
        .contains("\"maximum\":120", "Scorches above (°C)");
  }

  @Test
  public void bySheet() {
    String sheet =
        """
        Name;Latitude;Longitude;Price per kWh;Currency;Zone;Type;Trays;Scorches above (°C);Crop;Strings
        Sheet orchard;38,4;38,3;0,1;EUR;UTC;crop_dryer;8;62,5;Apricots;2
        """;

    assertThat(admin().post("site-sheets", sheet).object().get("warnings"))
        .hasToString(
            "[\"Line 2: this kind of installation has no strings, so that cell was not stored.\"]");
    assertThat(admin().get("sites/sheet-orchard").body())
        .contains(
            "\"type\":\"CROP_DRYER\",\"trays\":8,\"scorchesAboveC\":62.5,\"crop\":\"APRICOTS\"");
  }

  @Test
  public void byForm() throws IOException {
    String dryer = "editor:installations:0:CROP_DRYER:";
    try (Browser browser = browser()) {
      describeSite(browser.open("/admin/site").click("Crop dryers"), "editor:", "Form orchard")
          .sees("the air that leaves its collector")
          .type(dryer + "trays", "6")
          .type(dryer + "scorchesAboveC", "60")
          .type(dryer + "tilt", "75")
          .choose(dryer + "crop", "Herbs")
          .press("editor:save")
          .sees("Tilt (°) must be from 0 to 60.")
          .looksRight("new-kind-form")
          .type(dryer + "tilt", "20")
          .press("editor:save")
          .sees("Import");
    }

    assertThat(admin().get("sites/form-orchard").body())
        .contains(
            "\"trays\":6,\"scorchesAboveC\":60.0,\"crop\":\"HERBS\",\"tilt\":20.0",
            "\"key\":\"hot-air\",\"installation\":\"dryer\"");
  }

  @Test
  public void byWizardOntoThePageOfAllKinds() throws IOException {
    String dryer = "wizard:installation:CROP_DRYER:";
    try (Browser browser = browser()) {
      describeSite(browser.open("/admin/wizard"), "wizard:site:", "Wizard orchard")
          .press("wizard:next")
          .choose("wizard:installation:type", "Crop dryer")
          .type(dryer + "trays", "6")
          .type(dryer + "scorchesAboveC", "60")
          .choose(dryer + "crop", "Apricots")
          .press("wizard:next")
          .upload(Files.writeString(Scratch.folder().resolve("dryer.csv"), READINGS))
          .sees("13 Jul 2024 to 14 Jul 2024")
          .press("wizard:confirm")
          .press("wizard:next")
          .sees("each day’s hottest air")
          .press("wizard:finish")
          .sees("Open the vents.")
          .sees("Apricots")
          .looksRight("new-kind-page")
          .passesAxe();

      assertThat(browser.text("#findings"))
          .containsSubsequence("14 Jul 2024", "71.5 °C", "13 Jul 2024", "58 °C");
    }
  }

  private static Browser describeSite(Browser browser, String form, String name) {
    return browser
        .type(form + "name", name)
        .type(form + "latitude", "38.4")
        .type(form + "longitude", "38.3")
        .type(form + "zone", "UTC")
        .type(form + "pricePerKwh", "0.1");
  }

  @Test
  public void aKindOfTheFirstReleaseWorksAndTheFormKeepsItsFields() {
    Api admin = admin();
    admin
        .put(
            "sites/pond",
            SITE.formatted("{\"key\": \"pond\", \"type\": \"SOLAR_POND\", \"depthM\": 3}", ""))
        .object();
    assertThat(
            new TestSite(admin, "pond")
                .analyse()
                .getJsonArray("analysed")
                .getJsonObject(0)
                .getInt("modelVersion"))
        .isEqualTo(1);

    try (Browser browser = browser()) {
      browser
          .open("/admin/site?site=pond")
          .type("editor:installations:0:name", "Salt pond")
          .press("editor:save")
          .sees("2 modules out since 1 Jun 2024");
    }

    assertThat(admin.get("sites/pond").body())
        .contains("\"name\":\"Salt pond\",\"type\":\"SOLAR_POND\",\"depthM\":3.0");
  }
}
