package org.sunkeeper.it.plant;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class SiteDocumentIT {
  private static final String SITE =
      """
      {"name": "%s", "latitude": 37.1, "longitude": -2.4, "zone": "Europe/Madrid", "currency": "EUR", "pricePerKwh": 0.1, %s
       "installations": [
        {"key": "roof", "type": "PV_ARRAY", "modulesPerString": 12, "strings": 2, "modulePowerW": 400, "tilt": 30, "azimuth": 180,
         "moduleVmpV": 31.2, "powerPercentPerK": -0.35 %s},
        {"key": "loop", "type": "TROUGH_LOOP", "preset": "ACUREX", "passiveM": [[36, 42], [77.5, 95]], "flowShare": 0.25},
        {"key": "tank", "type": "WATER_HEATER", "tubeLengthMm": 1800, "tubes": 20, "tubeSpacingMm": 75, "tankMassKg": 160,
         "collectorAreaM2": 2.6, "tilt": 45}],
       "sensors": [{"key": "sun", "quantity": "GHI", "unit": "W/m2" %s}]}
      """;

  private final Api admin = Product.shared().admin();

  @Test
  void anUnknownFieldIsReportedAndAnAnswerCanBeSentBack() {
    String sent =
        SITE.formatted(
            "Typos",
            "\"owner\": null,",
            ", \"inverterLimit\": 8000, \"lengthM\": 5",
            ", \"Column\": \"G\"");

    JsonObject answer = admin.put("sites/typos", sent).object();

    assertThat(answer.getJsonArray("warnings").getValuesAs(JsonString::getString))
        .containsExactly(
            "\"owner\" is no field that is known there, and was not stored.",
            "\"installations[0].inverterLimit\" is no field that is known there, and was not"
                + " stored. Did you mean inverterLimitW?",
            "\"installations[0].lengthM\" is no field that is known there, and was not stored.",
            "\"sensors[0].Column\" is no field that is known there, and was not stored. Did you"
                + " mean column?");
    assertThat(admin.put("sites/typos", answer.toString()).object())
        .isEqualTo(admin.get("sites/typos").object())
        .containsEntry("warnings", JsonValue.EMPTY_JSON_ARRAY);
  }

  @Test
  void theExportOfInstallationsRegistersThemAgainWithEveryField() {
    JsonObject original =
        admin.put("sites/first-of-two", SITE.formatted("Second of two", "", "", "")).object();

    admin
        .upload("site-sheets", admin.download("sites/first-of-two/exports/installations.xlsx"))
        .object();

    assertThat(admin.get("sites/second-of-two").object().get("installations"))
        .isEqualTo(original.get("installations"));
    assertThat(
            admin
                .post(
                    "site-sheets",
                    admin
                        .get("sites/first-of-two/exports/installations.csv")
                        .body()
                        .replace("Second", "Third"))
                .object()
                .getJsonArray("warnings"))
        .isEmpty();
    assertThat(admin.get("sites/third-of-two").object().get("installations"))
        .isEqualTo(original.get("installations"));
  }

  @Test
  void aHeaterStoresNoModel() {
    admin.put("sites/no-model", SITE.formatted("No model", "", "", "")).object();

    assertThat(
            new TestSite(admin, "no-model")
                .analyse()
                .getJsonArray("analysed")
                .getJsonObject(2)
                .isNull("modelVersion"))
        .isTrue();
    assertThat(admin.get("sites/no-model/installations/tank/models").list()).isEmpty();
  }
}
