package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.DustySite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.PumpSite;
import org.sunkeeper.it.rig.TestSite;

/** The maintenance office's job in the browser, on simulated sites with injected dirt. */
class WorkOrderIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String MARKUP = "</script><img src=x>";

  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  @Test
  void anOrderGoesFromThePlanToVerified() throws Exception {
    DustySite dusty = DustySite.register(ADMIN, "dusty", "Dusty roof");
    ADMIN.asNewPerson("otto", "MAINTENANCE", "dusty");

    browser
        .open("/soiling")
        .logIn("otto", Api.passwordOf("otto"))
        .sees("Cost not known")
        .click(By.cssSelector("#fleet a"));
    browser.type("terms:cleaningCost", "-40").press("terms:save");
    assertThat(browser.text("#terms .field")).contains("must not be negative");
    browser
        .type("terms:cleaningCost", "40")
        .press("terms:save")
        .sees("Clean it now")
        .looksRight("dirt");

    browser
        .click("Crews")
        .click("Add a crew")
        .type("crew:name", "North crew")
        .type("crew:latitude", "15.05")
        .type("crew:longitude", "0");
    List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday").forEach(browser::click);
    browser.press("crew:save").looksRight("crew");
    assertThat(browser.text("fieldset")).contains("at least one day");
    browser.click("Monday").click("Thursday").press("crew:save").sees("No proposal is waiting.");

    browser.press("actions:plan").sees("Expected saving").looksRight("crews");
    browser
        .click(By.cssSelector("#proposed a"))
        .looksRight("order-proposed")
        .press("order:accept")
        .sees("It is on the crew’s list");
    String order = "/order" + browser.evaluate("location.search");
    JsonObject scheduled = ADMIN.get("orders/" + order.replaceAll("\\D", "")).object();
    browser
        .open(
            "/crew-day?crew="
                + scheduled.getString("crew")
                + "&date="
                + scheduled.getString("date"))
        .sees("Dusty roof")
        .looksRight("crew-day");

    browser
        .open(order)
        .set(By.id("order:finishedAt"), dusty.washDay() + "T05:00")
        .press("order:finish")
        .sees("Done, waiting for readings");
    dusty.sendTheWeekAfterTheWash();
    browser.open(order).sees("The readings show this cleaning.").looksRight("order-verified");

    // A tenth of six days at about 300 kWh.
    assertThat(browser.text("#state"))
        .contains("Verified")
        .containsPattern("\\b[12]\\d\\d(\\.\\d)? kWh");
    assertThat(browser.text("#history"))
        .contains("Proposed", "The plan", "Accepted", "otto", "Done");
    browser.click("Reports").press("report:write").sees("On request").looksRight("reports");
    assertThat(
            browser.evaluate(
                "fetch(document.querySelector('#reports a[href$=csv]').href).then(answer =>"
                    + " answer.text())"))
        .asString()
        .contains("North crew,DONE,VERIFIED");
  }

  @Test
  void theSlowerOfTwoEditorsIsToldAndKeepsTheirEntry() throws Exception {
    TestSite.register(ADMIN, "contested", DustySite.PLANT, true);
    ADMIN
        .asNewPerson("nora", "MAINTENANCE", "contested")
        .put(
            "crews/contested",
            "{\"name\": \"%s\", \"latitude\": 15, \"longitude\": 0, \"hoursPerDay\": 8, \"workingDays\": [\"MON\"]}"
                .formatted(MARKUP))
        .object();
    ADMIN.asNewPerson("mona", "MANAGER", "contested");
    browser.open("/order?site=contested&installation=array").logIn("nora", Api.passwordOf("nora"));
    browser.set(By.id("order:date"), "").press("order:create").sees("Day is required.");
    browser
        .set(By.id("order:date"), LocalDate.now(ZoneOffset.UTC).toString())
        .press("order:create")
        .sees("Ordered");
    String id = browser.text("h1").replaceAll("\\D", "");

    ADMIN
        .send(
            "PATCH",
            "orders/" + id,
            "{\"version\": %d, \"note\": \"Gate 4\"}"
                .formatted(ADMIN.get("orders/" + id).object().getInt("version")))
        .object();
    browser
        .type("order:note", MARKUP)
        .press("order:save")
        .sees("admin changed this order")
        .sees("Note: Gate 4")
        .looksRight("order-conflict");
    browser.press("order:save").sees("Note: " + MARKUP);

    browser.press("logOut").logIn("mona", Api.passwordOf("mona")).sees("Portfolio");
    for (String page : List.of("/order?id=" + id, "/crew-day?crew=contested", "/crews")) {
      browser.open(page).sees(MARKUP);
      assertThat(browser.evaluate("document.querySelectorAll('img[src=x]').length")).isEqualTo(0L);
      assertThat(browser.text("main")).doesNotContain("Mark as done", "Plan again", "Edit");
    }
    browser.sees("Test site").looksRight("crews-manager");
  }

  @Test
  void aWashIsRejectedBesideItsSignalsAndComesBack() throws Exception {
    TestSite site = PumpSite.register(ADMIN, "reviewed");
    site.upload(PumpSite.csv(PumpSite.days(1, 1)));
    site.analyse();

    browser
        .open("/dirt?site=reviewed&installation=array")
        .logIn("admin", Product.PASSWORD)
        .sees("High accuracy")
        .sees("Simulated");
    browser
        .click("Review")
        .sees("Module temperature")
        .looksRight("wash")
        .press("label:reject")
        .sees("Rejected by admin")
        .looksRight("dirt-pump");
    assertThat(site.findings("cleanings")).isEmpty();

    browser.click(By.cssSelector("#watching dd a")).press("label:remove").sees("None yet.");
    assertThat(site.findings("cleanings")).hasSize(1);
  }
}
