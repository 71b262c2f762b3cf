package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;

/** From an empty form to a fault on the page, on measured data with one injected fault. */
class MainJobIT {

  /** Three of ten modules are out from 10:00 on 7 March 2017 to 13:00 on the 9th. */
  private static Path withInjectedFault(List<String> lines, Path folder) throws IOException {
    List<String> faulty = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split(",", -1);
      if (cells[0].compareTo("2017-03-07 10:00") >= 0
          && cells[0].compareTo("2017-03-09 13:00") < 0) {
        cells[1] = Double.toString(0.7 * Double.parseDouble(cells[1]));
      }
      faulty.add(String.join(",", cells));
    }
    return Files.write(folder.resolve("rtc_15min.csv"), faulty);
  }

  @Test
  void registerUploadAndFindTheFault(@TempDir Path folder) throws Exception {
    Path file = withInjectedFault(SharedData.lines("pv/rtc_15min.csv"), folder);
    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/")
          .logIn("admin", Product.PASSWORD)
          .click("Register a site")
          .click("Without a file");
      browser
          .type("editor:name", "Nevada roof")
          .type("editor:latitude", "36.03")
          .type("editor:longitude", "-114.92")
          .type("editor:zone", "UTC-8")
          .type("editor:pricePerKwh", "0.12")
          .type("editor:currency", "USD")
          .type("editor:installations:0:PV_ARRAY:modulesPerString", "10")
          .type("editor:installations:0:PV_ARRAY:modulePowerW", "290")
          .type("editor:installations:0:PV_ARRAY:tilt", "135")
          .type("editor:installations:0:PV_ARRAY:azimuth", "180")
          .type("editor:sensors:1:column", "g_poa")
          .type("editor:sensors:2:column", "mod_temp")
          .press("editor:save")
          .sees("Tilt (°) must be from 0 to 90.")
          .looksRight("register");
      browser
          .type("editor:installations:0:PV_ARRAY:tilt", "35")
          .press("editor:save")
          .sees("Drop the file here");

      browser
          .upload(file)
          .sees("rtc_15min.csv is imported and analysed")
          .sees("156,897")
          .looksRight("import");
      browser.click("See the findings").sees("3 modules out").looksRight("site");
      browser
          .click("Array 1")
          .sees("Learned from its own readings")
          .click("3 modules out")
          .sees("Is this right?")
          .click("Array 1")
          .sees("in 1 episode");

      // The fault took 30 % of the 46.2 kWh that the untouched file has in that span.
      assertThat(browser.text("#episodes tbody"))
          .contains("7 Mar 2017, 10:00", "9 Mar 2017, 13:00")
          .containsPattern("(13\\.[5-9]|14\\.[0-2]) kWh DC\\s+1\\.\\d\\d USD");
      assertThat(
              browser.evaluate(
                  "new Date(PF('power').cfg.config.sunkeeper.bands[0].from).toISOString()"))
          .isEqualTo("2017-03-07T10:00:00.000Z");
      assertThat((Long) browser.evaluate("PF('power').chart.data.datasets[0].data.length"))
          .isGreaterThan(4 * 96);
      assertThat(browser.evaluate("document.querySelector('.class-map .loss-2').textContent"))
          .isEqualTo("7 Mar 2017, 10:00 to 18:00: 3 modules out");
      browser
          .looksRight("array")
          .click("All data")
          .sees("Measured and expected energy")
          .sees("in 1 episode")
          .looksRight("array-all");
    }
  }
}
