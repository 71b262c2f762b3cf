package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;

/** Vendors' files go through the wizard with nothing changed of what it proposes. */
class VendorExportsIT {
  private static Browser browser;

  @BeforeAll
  static void logIn() {
    browser = new Browser(Product.shared().address()).open("/").logIn("admin", Product.PASSWORD);
  }

  @AfterAll
  static void close() {
    browser.close();
  }

  // Each energy is that of the file's own meter, over the dates that begin as given.
  @ParameterizedTest
  @CsvSource({
    "sma_sunnybeam.csv, 50.1, 8.7, 1, 2023, 3.5",
    "sma_webui_5min.csv, 52.1, 5.2, 2, 2025, 600.5",
    "enphase_custom_report.csv, 52.1, 5.2, 1, 2024, 2000.5",
    "danfoss_comlynx.txt, 41.1, 16.9, 48, 2019-09-17, 599.04"
  })
  void itGivesTheEnergyOfItsOwnMeter(
      String file, String latitude, String longitude, String strings, String dates, double kwh)
      throws IOException {
    String key = file.replaceAll("\\..*", "").replace('_', '-');
    String array = "wizard:installation:PV_ARRAY:";
    browser
        .open("/admin/wizard")
        .type("wizard:site:name", key)
        .type("wizard:site:latitude", latitude)
        .type("wizard:site:longitude", longitude)
        .type("wizard:site:pricePerKwh", "0.2")
        .press("wizard:next")
        .type(array + "modulesPerString", "10")
        .type(array + "strings", strings)
        .type(array + "modulePowerW", "400")
        .type(array + "tilt", "30")
        .type(array + "azimuth", "180")
        .press("wizard:next")
        .upload(SharedData.file("exports/" + file).toRealPath())
        .sees("Some values")
        .looksRight(key + "-columns")
        .press("wizard:next")
        .sees("Energy in the file")
        .looksRight(key + "-check");
    String shown = browser.text("#energy strong").replaceAll("[^\\d.]", "");
    browser.press("wizard:finish").sees("Measured and expected");

    List<JsonObject> days =
        Product.shared().admin().get("sites/" + key + "/installations/array/daily").list();
    assertThat(sum(days, dates)).isCloseTo(kwh, within(0.05));
    assertThat(sum(days, "")).isCloseTo(Double.parseDouble(shown), within(0.05));
  }

  private static double sum(List<JsonObject> days, String dates) {
    return days.stream()
        .filter(day -> day.getString("date").startsWith(dates))
        .map(day -> day.get("energyKwh"))
        .mapToDouble(kwh -> kwh instanceof JsonNumber number ? number.doubleValue() : 0)
        .sum();
  }
}
