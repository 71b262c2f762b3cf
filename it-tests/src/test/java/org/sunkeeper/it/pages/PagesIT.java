package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.analytics.faults.Simulated.MADRID;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;
import static org.sunkeeper.analytics.faults.Simulated.at;
import static org.sunkeeper.analytics.faults.Simulated.healthy;
import static org.sunkeeper.analytics.faults.Simulated.scaled;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

class PagesIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String MARKUP = "</script><img src=x>#{1+1}";

  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  private static TestSite analysed(String key, String name, PvSamples samples) {
    ADMIN.put("sites/" + key, SiteJson.of(PLANT, true).replace("Test site", name)).object();
    TestSite site = new TestSite(ADMIN, key);
    site.upload(TestSite.csv(samples, MADRID.zone()));
    site.analyse();
    return site;
  }

  @Test
  void aNewPersonSeesOnlyTheirSiteAndOnlyUntilTheyAreRemoved() throws Exception {
    analysed("theirs", "Their site", healthy(2));
    analysed("foreign", "Foreign site", healthy(2));
    browser
        .open("/admin/people")
        .logIn("admin", "wrong")
        .sees("The name or the password is wrong.")
        .looksRight("login");
    browser
        .logIn("admin", Product.PASSWORD)
        .type("people:name", "olga")
        .type("people:password", "short")
        .click("Their site");
    browser
        .choose("people:role", "Maintenance office")
        .press("people:save")
        .sees("Password must be at least 8 characters long.");
    browser
        .type("people:password", "long enough")
        .press("people:save")
        .sees("olga is saved.")
        .looksRight("people");

    browser.press("logOut").logIn("olga", "long enough").sees("Their site").looksRight("portfolio");
    assertThat(browser.text("body")).doesNotContain("Foreign site", "Admin", "Import a file");
    browser.open("/site?site=foreign").sees("You have no access to this page");
    browser.looksRight("forbidden");
    browser
        .open("/password")
        .type("own:current", "long enough")
        .type("own:password", "even longer")
        .type("own:again", "even longer")
        .looksRight("password")
        .passesAxe()
        .worksByKeyboard()
        .press("own:change")
        .sees("Your password is changed.")
        .logIn("olga", "even longer")
        .sees("Their site");
    ADMIN.send("DELETE", "users/olga", "");
    browser.open("/portfolio").sees("Log in");
  }

  @Test
  void aTokenIsShownOnceAndCanBeRevoked() throws Exception {
    analysed("logged", "Logged site", healthy(1));
    browser
        .open("/tokens")
        .logIn("admin", Product.PASSWORD)
        .press("tokens:issue")
        .sees("Name is required.");
    browser
        .type("tokens:name", "Roof logger")
        .choose("tokens:site", "Send readings to Logged site")
        .press("tokens:issue")
        .looksRight("tokens");
    Api logger = new Api(ADMIN.root(), "Bearer " + browser.text("#secret"));
    logger.post("sites/logged/readings", "[]").object();

    browser.click(By.xpath("//div[div/strong = 'Roof logger']/button")).click("Yes, go ahead");

    assertThat(browser.text("body")).doesNotContain("Roof logger", "sk_");
    logger.post("sites/logged/readings", "[]").problem(401);
  }

  @Test
  void aNewArraySaysThatItIsJudgedByItsNameplateAndAFaultCanBeMarkedAway() throws Exception {
    analysed("young", "Young site", scaled(healthy(6), at(4, 12), Long.MAX_VALUE, 0.6));
    browser.open("/pv-array?site=young&installation=array").logIn("admin", Product.PASSWORD);
    browser
        .sees("4 modules out since 5 Apr 2024, 12:00")
        .sees("6 of 14 days collected")
        .looksRight("array-young");
    browser.press("model:train").sees("Training needs that many days");
    browser
        .set(By.name("first"), "2024-04-02")
        .set(By.name("last"), "2024-04-03")
        .click("Show")
        .sees("No lasting fault on these days.");

    browser
        .click("All data")
        .click("Review")
        .press("answer:dismiss")
        .sees("Dismissed by admin.")
        .click("array")
        .sees("· admin")
        .sees("No fault as of");
    browser.click("Remove").sees("4 modules out since");
    browser
        .click("Mark a span")
        .set(By.id("mark:from"), "2024-04-05T00:00")
        .set(By.id("mark:to"), "2024-04-07T00:00")
        .looksRight("mark")
        .press("mark:save")
        .sees("No fault as of");
  }

  @Test
  void aWrongUnitIsNamedAndMendedOnThePages() {
    analysed("unit", "Unit site", scaled(healthy(3), time -> 0.001));
    browser
        .open("/site?site=unit")
        .logIn("admin", Product.PASSWORD)
        .sees("Check the unit of the power sensor");

    browser
        .click("Edit")
        .choose("editor:sensors:1:unit", "kW")
        .press("editor:add-PV_ARRAY")
        .click("Remove")
        .press("editor:save")
        .click("Sensors and exports")
        .sees("DC power (kW)");
    new TestSite(ADMIN, "unit").analyse();

    browser.open("/site?site=unit").sees("No fault as of");
  }

  @Test
  void aRefusedFileSaysWhyAndUsersTextStaysText(@TempDir Path folder) throws Exception {
    analysed("markup", MARKUP, healthy(1));
    Path file =
        Files.writeString(
            folder.resolve("dates.csv"),
            "time,power\n03/04/2023 12:00,1\n03/04/2023 12:15," + MARKUP);
    browser
        .open("/import?site=markup")
        .logIn("admin", Product.PASSWORD)
        .upload(file)
        .sees("could be 3 April 2023");

    browser
        .choose("import:dateOrder", "Day, month, year (DMY)")
        .upload(file)
        .sees("is imported and analysed");

    Files.writeString(file, "time,power\n2023-04-03 10:00,2");
    browser.sees("Line 3: power: \"" + MARKUP + "\" is not a number.");
    browser.type("import:zone", "UTC").click(By.cssSelector(".ui-chkbox-box")).upload(file);
    Patience.until(
        "it is replaced",
        () ->
            ADMIN
                .get("sites/markup/sensors/power/readings?to=2024-01-01")
                .body()
                .contains("12:00:00+02:00\",\"value\":2.0"));
    for (String page :
        List.of(
            "/portfolio",
            "/pv-array?site=markup&installation=array",
            "/soiling",
            "/dirt?site=markup&installation=array",
            "/reports",
            "/crew",
            "/admin/people",
            "/tokens")) {
      assertThat(browser.open(page).evaluate("document.body.textContent"))
          .asString()
          .contains(MARKUP);
      assertThat(browser.evaluate("document.querySelectorAll('img[src=x]').length")).isEqualTo(0L);
    }
    ADMIN.put("sites/markup", SiteJson.of(PLANT, true)).object();
  }
}
