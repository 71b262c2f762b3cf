package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.heater.HeaterPhysics;
import org.sunkeeper.analytics.heater.Household;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.HeaterSite;
import org.sunkeeper.it.rig.Product;

class HeaterPagesIT {
  private final Browser browser = new Browser(Product.shared().address());

  @TempDir Path folder;

  @BeforeEach
  void logIn() {
    browser.open("/").logIn("admin", Product.PASSWORD);
  }

  @AfterEach
  void close() {
    browser.close();
  }

  private void typeFigures(String form) {
    browser
        .type(form + "tubeLengthMm", "1800")
        .type(form + "tubes", "20")
        .type(form + "tubeSpacingMm", "75")
        .type(form + "tankMassKg", "160")
        .type(form + "collectorAreaM2", "2.5")
        .type(form + "tilt", "45");
  }

  @Test
  void fillInTheFormAndUploadASheet() throws Exception {
    browser.click("Heaters").click("One heater");
    typeFigures("roof:");
    browser
        .type("roof:finalTemperatureC", "53")
        .type("roof:tubes", "-3")
        .press("roof:estimate")
        .sees("Tubes must be from 1 to 500.")
        .type("roof:tubes", "20")
        .type("roof:tilt", "25")
        .press("roof:estimate")
        .sees("Tilt (tilt) is 25, outside the trained range")
        .sees("Simulated basis")
        .looksRight("heater-estimate");
    String before = browser.text("#results .pair");
    browser.click("55");
    assertThat(browser.text("#results .pair")).isNotEqualTo(before);

    Path file =
        Files.writeString(
            folder.resolve("roofs.csv"),
            HeaterSite.sheet(HeaterPhysics.draw(3000, 4), 7)
                + "<b>odd</b>,1800,<b>x</b>,75,160,2.5,45,53\n");
    browser
        .click("A sheet")
        .upload(file)
        .sees("3,000 heaters are estimated, on a simulated basis")
        .sees("Line 3002: Tubes must be a number, not \"<b>x</b>\"")
        .looksRight("heater-sheet");
    assertThat(
            Files.readAllLines(
                browser.download("outcome:download", folder.resolve("heater-estimates.csv"))))
        .hasSize(3002)
        .element(1)
        .asString()
        .startsWith("Heater 1,")
        .contains("simulated basis");
  }

  @Test
  void importViewAndCorrectTheCatalogue() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("tested.csv"),
            HeaterSite.sheet(HeaterPhysics.draw(30, 4), 9)
                .replace("Heater 25", "<i>Heater</i> 25"));
    browser
        .open("/heater-catalogue")
        .sees("Answering the mean")
        .upload(file)
        .sees("30 added")
        .sees("30 of the 100")
        .press("list:next")
        .click("<i>Heater</i> 25")
        .type("edit:heatLossCoefficient", "0")
        .press("edit:save")
        .sees("must be from 0.5 to 200.")
        .looksRight("heater-catalogue")
        .type("edit:heatLossCoefficient", "12.34")
        .press("edit:save")
        .sees("The heater is corrected.")
        .sees("12.34")
        .press("list:empty")
        .click(By.className("ui-confirmdialog-yes"))
        .sees("No tested heaters");
  }

  @Test
  void registerAHeaterAndSeeItsNights() throws Exception {
    LocalDate first = LocalDate.of(2024, 4, 1);
    Path file =
        Files.writeString(
            folder.resolve("tank.csv"),
            HeaterSite.csv(
                "tank",
                HeaterSite.rows(
                    Household.of(date -> date.getDayOfMonth() < 15 ? 10 : 16, 5),
                    new Days(first, first.plusDays(22)))));
    browser
        .click("Register a site")
        .click("Without a file")
        .click("Water heaters")
        .type("editor:name", "Bath house")
        .type("editor:latitude", "36")
        .type("editor:longitude", "114")
        .type("editor:zone", "Asia/Shanghai")
        .type("editor:pricePerKwh", "0.1");
    typeFigures("editor:installations:0:WATER_HEATER:");
    browser
        .press("editor:save")
        .sees("Drop the file here")
        .open("/water-heater?site=bath-house&installation=heater")
        .sees("No tank readings yet")
        .looksRight("heater-empty")
        .open("/import?site=bath-house")
        .upload(file)
        .sees("tank.csv is imported and analysed")
        .click("Heaters")
        .looksRight("heaters")
        .click("Heater 1")
        .sees("Heat loss is up since 15 Apr 2024")
        .sees("of quiet cooling")
        .sees("needs an irradiance sensor")
        .looksRight("heater");

    assertThat(
            (Long)
                browser.evaluate(
                    "PF('cooling').chart.data.datasets[0].data.filter(point => point.y).length"))
        .isGreaterThan(36);
    browser.click("What if…").sees("What a changed figure would do");
  }
}
