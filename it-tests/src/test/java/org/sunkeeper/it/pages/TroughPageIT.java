package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.EuroTrough;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Logged;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.TroughSite;

class TroughPageIT {
  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void close() {
    browser.close();
  }

  private void beginRegistering(String name) {
    browser
        .open("/")
        .logIn("admin", Product.PASSWORD)
        .click("Register a site")
        .click("Without a file")
        .click("Trough loops")
        .type("editor:name", name)
        .type("editor:latitude", "37.09")
        .type("editor:longitude", "-2.36")
        .type("editor:zone", "Europe/Madrid")
        .type("editor:pricePerKwh", "0.08");
  }

  private void nameColumns(String... columns) {
    for (int i = 0; i < columns.length; i++) {
      browser.type("editor:sensors:" + i + ":column", columns[i]);
    }
  }

  private List<?> drawnProfile() {
    return (List<?>)
        browser.evaluate("PF('profile').chart.data.datasets[0].data.map(point => point.y)");
  }

  @Test
  void registerTheEuroTroughUploadItsFilesAndMoveTheSlider() throws Exception {
    beginRegistering("EuroTrough");
    browser
        .press("editor:addSensor")
        .press("editor:addSensor")
        .choose("editor:sensors:4:quantity", "Mass flow")
        .choose("editor:sensors:5:quantity", "Wind speed")
        .choose("editor:sensors:6:quantity", "Focus");
    nameColumns(
        "t_in_c", "dni_w_m2", "t_amb_c", "t_out_c", "mass_flow_kg_s", "wind_m_s", "focused");
    String loop = "editor:installations:0:TROUGH_LOOP:";
    browser
        .type("editor:installations:0:name", "Collector")
        .type(loop + "lengthM", "70.8")
        .type(loop + "apertureM", "5.76")
        .type(loop + "innerDiameterM", "0.076")
        .type(loop + "outerDiameterM", "0.07")
        .choose(loop + "fluid", "Syltherm 800")
        .choose(loop + "axis", "East to west")
        .press("editor:save")
        .sees("Inner diameter (m) must be less than the outer diameter.")
        .looksRight("register-loop")
        .type(loop + "innerDiameterM", "0.066")
        .press("editor:save")
        .sees("Drop the file here");
    browser
        .open("/trough-loop?site=eurotrough&installation=loop")
        .sees("No readings yet")
        .looksRight("loop-empty");
    for (String day : List.of("06-29", "07-01", "07-04")) {
      String file = "eurotrough_2016-" + day + ".csv";
      browser
          .open("/import?site=eurotrough")
          .upload(SharedData.file("trough/" + file).toRealPath())
          .sees(file + " is imported and analysed");
    }

    browser
        .click("See the findings")
        .click("Collector")
        .sees("Nothing is wrong")
        .sees("4 Jul 2016")
        .looksRight("loop");
    List<?> atFirst = drawnProfile();
    String clock = browser.text("#clock");
    browser.keys("slider", Keys.PAGE_DOWN, Keys.PAGE_DOWN);
    assertThat(browser.text("#clock")).isLessThan(clock);
    assertThat(drawnProfile()).hasSize(17).isNotEqualTo(atFirst);
    EuroTrough day = EuroTrough.on("2016-07-04");
    long shownMs =
        day.date()
            .atTime(LocalTime.parse(browser.text("#clock")))
            .atZone(Logged.ALMERIA.zone())
            .toInstant()
            .toEpochMilli();
    assertThat(((Number) drawnProfile().get(16)).doubleValue())
        .isCloseTo(day.readings().outletC().at(new long[] {shownMs})[0], within(0.3));

    browser.click("ANFIS").sees("takes the loop to be steady").press("earlier").sees("1 Jul 2016");
    browser
        .click("Model and rules")
        .sees("Fitted to its own outlet")
        .click("12")
        .sees("Segment 12, at 53 m")
        .looksRight("loop-model");
    browser.press("model:train").sees("Version 3");
  }

  @Test
  void aFieldIsRegisteredInOneGoAndItsOddLoopIsNamed() throws Exception {
    beginRegistering("Four loops");
    String loop = "editor:installations:0:TROUGH_LOOP:";
    browser
        .choose(loop + "preset", "ACUREX")
        .type("editor:installations:0:count", "4")
        .type(loop + "maxTemperatureC", "235");
    nameColumns("inlet", "dni", "air", "out", "flow{n}");
    browser
        .press("editor:save")
        .sees("needs {n} where")
        .type("editor:sensors:3:column", "out{n}")
        .press("editor:save")
        .sees("Drop the file here");
    TestSite site = new TestSite(Product.shared().admin(), "four-loops");
    List<Calibration> loops =
        DoubleStream.of(0.75, 0.76, 0.68, 0.75)
            .mapToObj(reflectivity -> FieldSimulator.acurex(reflectivity, 1))
            .toList();
    site.upload(
        TroughSite.csv(List.of(TroughSite.day(1, loops)))
            + "2024-05-03T10:00:00Z,30,800,20,0"
            + ",30,0".repeat(4));
    site.analyse();

    browser
        .open("/site?site=four-loops")
        .click("Loop 2")
        .sees("The odd one out is Loop 3")
        .sees("the limit of 235 °C")
        .looksRight("field");
    browser
        .click(By.cssSelector("#spells a"))
        .sees("A segment is near the limit")
        .keys("slider", Keys.HOME)
        .sees("No flow at this time");
    assertThat(drawnProfile()).isEmpty();
    browser
        .open("/trough-loop?site=four-loops&installation=loop-3&day=2024-05-03")
        .sees("No flow on 3 May 2024")
        .sees("less than clean ones")
        .looksRight("loop-standing");
    browser
        .open("/admin/site?site=four-loops")
        .press("editor:all:rows:1:edit")
        .type("editor:installations:0:TROUGH_LOOP:passiveM", "10-20, 90-100")
        .press("editor:save")
        .sees("Chart explorer");
    assertThat(
            site.api()
                .get("sites/four-loops")
                .object()
                .getJsonArray("installations")
                .getJsonObject(1)
                .get("passiveM"))
        .hasToString("[[10.0,20.0],[90.0,100.0]]");
  }
}
