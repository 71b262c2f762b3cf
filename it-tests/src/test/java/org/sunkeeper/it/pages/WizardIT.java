package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** It goes first, while the shared product is empty, which saves a start. */
@Order(1)
class WizardIT {
  private Browser browser;

  @AfterEach
  void close() {
    browser.close();
  }

  private void describe(
      String name, String latitude, String longitude, String modules, String azimuth) {
    browser
        .open("/")
        .logIn("admin", Product.PASSWORD)
        .click("Register a site")
        .type("wizard:site:name", name)
        .type("wizard:site:latitude", latitude)
        .type("wizard:site:longitude", longitude)
        .type("wizard:site:pricePerKwh", "0.2")
        .press("wizard:next")
        .type("wizard:installation:PV_ARRAY:modulesPerString", modules)
        .type("wizard:installation:PV_ARRAY:modulePowerW", "300")
        .type("wizard:installation:PV_ARRAY:tilt", "35")
        .type("wizard:installation:PV_ARRAY:azimuth", azimuth);
  }

  private Object value(String id) {
    return browser.evaluate("document.getElementById('" + id + "').value");
  }

  @Order(1)
  @Test
  void fromNothingToAChartOfAVendorsFile() throws Exception {
    Product product = Product.withoutSites();
    browser = new Browser(product.address());
    assertThat(product.admin().get("sites").list()).isEmpty();
    describe("Vendor roof", "52.1", "5.2", "30", "180");
    browser
        .sees("Europe/Amsterdam")
        .looksRight("wizard-installation")
        .press("wizard:next")
        .upload(SharedData.file("exports/sma_webui_5min.csv").toRealPath())
        .sees("30 Jun 2025 to 13 Jul 2025")
        .looksRight("wizard-columns")
        .press("wizard:next")
        .sees("What these sensors allow")
        .sees("need an irradiance sensor")
        .looksRight("wizard-check");
    assertThat(product.admin().get("sites/vendor-roof").status()).isEqualTo(404);

    browser.press("wizard:finish").sees("Measured and expected power").looksRight("wizard-result");
    assertThat((Long) browser.evaluate("PF('power').chart.data.datasets[0].data.length"))
        .isGreaterThan(500);
    browser
        .click("Vendor roof")
        .click("Connect the logger")
        .sees("It delivers files")
        .looksRight("logger")
        .click("Vendor roof")
        .click("Sensors and exports")
        .sees("Complete")
        .looksRight("sensors");
  }

  @Test
  void itShowsAllErrorsAndKeepsWhatWasTypedAndTheFile(@TempDir Path folder) throws Exception {
    Product product = Product.shared();
    browser = new Browser(product.address());
    String array = "wizard:installation:PV_ARRAY:";
    browser
        .open("/admin/wizard")
        .logIn("admin", Product.PASSWORD)
        .open("/admin/wizard")
        .type("wizard:site:latitude", "95")
        .press("wizard:next");
    assertThat(browser.evaluate("document.querySelectorAll('#wizard .ui-message-error').length"))
        .as("name, latitude, longitude and price")
        .isEqualTo(4L);
    browser
        .looksRight("wizard-errors")
        .type("wizard:site:name", "Turned roof")
        .type("wizard:site:latitude", "52.5")
        .type("wizard:site:longitude", "13.4")
        .type("wizard:site:pricePerKwh", "0.2")
        .press("wizard:next")
        .type(array + "modulesPerString", "10")
        .press("wizard:back")
        .press("wizard:next")
        .type(array + "modulePowerW", "400")
        .choose("wizard:installation:type", "Trough loop")
        .choose("wizard:installation:type", "PV array");
    assertThat(value(array + "modulesPerString")).isEqualTo("10");
    assertThat(value(array + "modulePowerW")).isEqualTo("400");

    // Two days of entities in blocks. The power is reversed, and sums to 19.6 kWh a day.
    Path file =
        Files.write(
            folder.resolve("history.csv"),
            Stream.concat(
                    Stream.of("entity_id,state,last_changed"),
                    Stream.of("sensor.grid_voltage", "sensor.pv_power")
                        .flatMap(
                            entity ->
                                IntStream.range(0, 48)
                                    .mapToObj(
                                        hour ->
                                            "%s,%d,2025-06-%dT%02d:00:00Z"
                                                .formatted(
                                                    entity,
                                                    entity.endsWith("voltage")
                                                        ? 230
                                                        : -400
                                                            * Math.max(
                                                                0, 7 - Math.abs(hour % 24 - 11)),
                                                    18 + hour / 24,
                                                    hour % 24))))
                .toList());
    browser
        .type(array + "tilt", "30")
        .type(array + "azimuth", "180")
        .press("wizard:next")
        .upload(file)
        .sees("The column entity_id says")
        .looksRight("wizard-entities")
        .passesAxe()
        .press("wizard:confirm")
        .press("wizard:back")
        .sees("history.csv is kept")
        .looksRight("wizard-kept")
        .press("wizard:back")
        .press("wizard:next")
        .press("wizard:next")
        .press("wizard:next")
        .sees("sign is reversed")
        .looksRight("wizard-reversed")
        .press("wizard:concerns:0:mend")
        .sees("39.2 kWh")
        .press("wizard:finish")
        .sees("Measured and expected");
    assertThat(product.admin().get("sites/turned-roof").object().getJsonArray("sensors"))
        .singleElement()
        .asString()
        .contains("\"device\":\"sensor.pv_power\"", "\"factor\":-1");
  }

  @Test
  void itAsksWhatIsOpenAndMendsWhatIsWrong(@TempDir Path folder) throws Exception {
    Product product = Product.shared();
    browser = new Browser(product.address());
    // Ten measured days of July, month first and in kW, from a logger that stays on winter time.
    Path file =
        Files.write(
            folder.resolve("july.csv"),
            Stream.concat(
                    Stream.of("time,power"),
                    SharedData.lines("pv/rtc_15min.csv").stream()
                        .filter(line -> line.startsWith("2016-07-0"))
                        .map(line -> line.split(","))
                        .map(
                            row ->
                                "07/"
                                    + row[0].substring(8, 10)
                                    + "/2016"
                                    + row[0].substring(10)
                                    + ","
                                    + Double.parseDouble(row[1]) / 1000))
                .toList());
    describe("Mended roof", "36.03", "-114.92", "10", "90");
    browser
        .press("wizard:next")
        .upload(file)
        .sees("could be 7 January 2016 (DMY) or 1 July 2016 (MDY)")
        .choose("wizard:dateOrder", "Month, day, year (MDY)")
        .sees("1 Jul 2016 to 9 Jul 2016")
        .sees("One unit is a guess")
        .press("wizard:next")
        .sees("Confirm the guessed units")
        .looksRight("wizard-guess");
    assertThat(value("wizard:columns:0:unit")).isEqualTo("kW");
    browser
        .choose("wizard:columns:0:unit", "W")
        .press("wizard:next")
        .sees("kW")
        .looksRight("wizard-concerns")
        .click(By.xpath("//*[@id='concerns']//button[contains(., 'kW')]"))
        .sees("ignore summer time")
        .click("Use UTC-08:00")
        .sees("follows an azimuth")
        .press("wizard:concerns:0:mend")
        .sees("Nothing in the file contradicts")
        .press("wizard:finish")
        .sees("Measured and expected power");

    Path next = Files.writeString(folder.resolve("next.csv"), "time,power\n07/10/2016 12:00,2.5");
    Path other = Files.writeString(folder.resolve("other.csv"), "time,power\n07/11/2016 12:00,2.4");
    browser
        .open("/import?site=mended-roof")
        .upload(next, other)
        .sees("next.csv is imported and analysed")
        .sees("other.csv is imported and analysed")
        .click("Undo")
        .click(By.className("ui-confirmdialog-yes"))
        .sees("undone by admin")
        .looksRight("import-undone");
    assertThat(new TestSite(product.admin(), "mended-roof").readings("ac-power"))
        .last()
        .extracting(one -> one.getString("time"))
        .asString()
        .matches("2016-07-1[01]T12:00:00-08:00");
  }
}
