package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.BuiltArray;
import org.sunkeeper.analytics.faults.BuiltArray.Sensor;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.BuiltSite;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** A simulated plant of twelve inverters, from its one file to its pages. */
class WholePlantIT {
  private static final Location PLACE = new Location(38.9, -6.9, ZoneId.of("Europe/Madrid"));
  private static final LocalDate FIRST = LocalDate.of(2025, 6, 1);
  private static final PvArray INVERTER = new PvArray(25, 8, 500, 25, 180, OptionalDouble.empty());
  private static final String SITE = "whole-plant";

  private final Api api = Product.shared().admin();

  private static String file() {
    BuiltSite plant = new BuiltSite(SITE, PLACE);
    List<Series> powersKw = new ArrayList<>();
    for (int inverter = 1; inverter <= 12; inverter++) {
      String name = "inv%02d".formatted(inverter);
      int dead = inverter == 7 ? 4 : -1;
      BuiltArray built =
          BuiltArray.of(
              INVERTER,
              new SimulatedSky(PLACE, 0.1, 9, 0),
              FIRST,
              6,
              BuiltArray.between(
                  PLACE,
                  FIRST.plusDays(4),
                  FIRST.plusDays(6),
                  BuiltArray.strings(string -> string == dead ? 0 : 1)));
      plant
          .array(name, built, Sensor.POA, Sensor.VOLTAGE, Sensor.STRINGS)
          .sensor(
              name + ".status",
              name,
              "",
              "",
              built.read(sample -> sample.acW() == 0 ? 2 : sample.stringsA()[4] == 0 ? 3501 : 4))
          .sensor(name + ".vac", name, "", "", built.read(sample -> 398 + sample.acW() / 9000));
      powersKw.add(built.read(sample -> sample.acW() / 1000));
    }
    return plant.sensor("meter_kw", "", "", "", Series.sum(powersKw).map(kw -> 0.98 * kw)).csv();
  }

  @Test
  void fromOneFileToTheAlarmThatNamesTheString(@TempDir Path folder) throws Exception {
    String array = "wizard:installation:PV_ARRAY:";
    try (Browser browser = new Browser(Product.shared().address())) {
      browser.open("/").logIn("admin", Product.PASSWORD);
      // Eight steps: each click or upload that leads on is one.
      browser
          .click("Register a site")
          .type("wizard:site:name", "Whole plant")
          .type("wizard:site:latitude", "38.9")
          .type("wizard:site:longitude", "-6.9")
          .type("wizard:site:pricePerKwh", "0.07")
          .press("wizard:next")
          .type(array + "modulesPerString", "25")
          .type(array + "modulePowerW", "500")
          .type(array + "tilt", "25")
          .type(array + "azimuth", "180")
          .press("wizard:next")
          .upload(Files.writeString(folder.resolve("plant.csv"), file()))
          .sees("Found 12 inverters and 96 strings")
          .looksRight("plant-columns")
          .press("wizard:confirm")
          .press("wizard:next")
          .sees("Nothing in the file contradicts")
          .looksRight("plant-check")
          .press("wizard:finish")
          .sees("Strings by hour")
          .looksRight("plant-site")
          .passesAxe();
      assertThat(browser.text("#string-map .heat-map a")).isEqualTo("inv07 · inv07.i5");
      assertThat(browser.text("#array-map .heat-map a")).isEqualTo("inv07");
      assertThat(browser.text("#production")).contains("by the revenue meter");
      String month = browser.figure("Energy in June 2025");
      browser.click("Dead string: inv07.i5").sees("Check its fuse").looksRight("plant-alarm");
      assertThat(new TestSite(api, SITE).headlines()).hasSize(1);
      assertThat(api.get("sites/" + SITE).object().getJsonArray("sensors")).hasSize(12 * 12 + 3);

      browser
          .click("See the evidence")
          .sees("Status 3501")
          .sees("It did not have this on the day before")
          .looksRight("plant-episode");
      explore(browser.press("explore"), folder);
      assertThat(
              browser
                  .open("/performance?site=" + SITE)
                  .sees("AC losses")
                  .looksRight("plant-performance")
                  .figure("Energy"))
          .isEqualTo(month);
      browser
          .open("/sensors?site=" + SITE + "&q=inv07+current")
          .sees("inv07.i8")
          .looksRight("plant-sensors");
      edit(browser);
      browser
          .open("/curtailment?site=" + SITE)
          .set(By.id("curtailment:from"), "2025-06-02T11:00")
          .set(By.id("curtailment:to"), "2025-06-02T13:00")
          .press("curtailment:add")
          .sees("2 Jun 2025, 11:00")
          .looksRight("plant-curtailment");
      browser
          .open("/import-many")
          .click(By.tagName("summary"))
          .click("Whole plant")
          .upload(folder.resolve("plant.csv"))
          .sees("1 site has taken the file")
          .looksRight("plant-many");
      browser
          .open("/portfolio?by=customer")
          .click("Iberia Solar")
          .sees("Sites: Iberia Solar")
          .looksRight("plant-portfolio");
      assertThat(browser.text("#sites tbody")).startsWith("Whole plant");
    }
  }

  private static void explore(Browser browser, Path folder) throws Exception {
    browser
        .sees("Drag across the chart")
        .sees("inv07: inv07.i5 (A)")
        .looksRight("plant-explorer")
        .passesAxe();
    String whole = drawn(browser);
    browser.click(By.cssSelector("[data-move=search-plus]"));
    Patience.until("it has zoomed", () -> !whole.equals(drawn(browser)));
    String zoomed = drawn(browser);
    browser.open((String) browser.evaluate("location.href")).sees("Drag across the chart");
    assertThat(drawn(browser)).isEqualTo(zoomed);
    assertThat(Files.readAllLines(browser.download("csv", folder.resolve(SITE + "-chart.csv"))))
        .hasSizeBetween(120, 135);
    browser
        .open("/explorer?site=" + SITE + "&series=poa&q=inv07+pac")
        .click(By.cssSelector("#offered a"))
        .press("scatter")
        .sees("The first curve is the horizontal axis")
        .looksRight("plant-scatter");
    browser
        .open("/explorer?site=" + SITE + "&series=poa&series=inv07:ratio")
        .click("10 years")
        .sees("extremes stand for its samples")
        .looksRight("plant-years");
  }

  private static String drawn(Browser browser) {
    return (String) browser.evaluate("document.getElementById('chart').dataset.drawn");
  }

  private void edit(Browser browser) throws Exception {
    browser.open("/admin/site?site=" + SITE).type("editor:customer", "Iberia Solar");
    assertThat(
            (Long)
                browser.evaluate("document.querySelectorAll('#editor :is(input, select)').length"))
        .isLessThan(70);
    browser
        .press("editor:all:rows:0:ticked")
        .press("editor:all:rows:1:ticked")
        .choose("editor:all:field", "Strings")
        .type("editor:all:value", "9")
        .press("editor:all:apply")
        .sees("2 rows are changed")
        .press("editor:all:rows:1:edit")
        .press("editor:measured:rows:14:edit")
        .looksRight("plant-editor")
        .passesAxe()
        .press("editor:save")
        .sees("You have edited inv01, inv02")
        .press("editor:dated")
        .sees("is required for a change")
        .looksRight("plant-question")
        .set(By.id("editor:changedOn"), "2025-06-07")
        .press("editor:dated")
        .sees("Strings by hour");
    assertThat(
            api.get("sites/" + SITE)
                .object()
                .getJsonArray("installations")
                .getValuesAs(
                    (JsonObject one) -> one.getInt("strings") + " " + one.containsKey("earlier")))
        .startsWith("9 true", "9 true", "8 false");
  }
}
