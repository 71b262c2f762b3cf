package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.it.rig.TestSite.number;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** A form that stays open loses neither its own entries nor anyone else's. */
class FormsIT {
  private static final Api ADMIN = Product.shared().admin();

  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  @Test
  void aStaleFormOrPutOverwritesNothing() throws Exception {
    TestSite site = TestSite.register(ADMIN, "stale", Simulated.PLANT, true);
    Api.Answer read = ADMIN.get("sites/stale");
    browser.open("/admin/site?site=stale").logIn("admin", Product.PASSWORD).sees("Save");
    String terms = site.path("installations/array/cleaning-terms");
    Api.Answer termsRead = ADMIN.get(terms);
    ADMIN.having(termsRead).put(terms, "{\"cleaningCost\": 40}").object();

    assertThat(ADMIN.having(termsRead).put(terms, "{\"cleaningCost\": 50}").problem(412))
        .contains("changed");
    ADMIN.having(read).put("sites/stale", read.body()).problem(412);
    browser.click("Save").sees("changed since you opened it").looksRight("site-stale");
    assertThat(number(ADMIN.get(terms).object(), "cleaningCost")).isEqualTo(40);
    ADMIN.put("sites/stale", read.body()).object();
  }

  @Test
  void aFormOutlastsOtherPagesAndALoginKeepsThePagesParameters() {
    TestSite.register(ADMIN, "patient", Simulated.PLANT, true);
    ADMIN.asNewPerson("paul", "MANAGER", "patient");
    browser
        .open("/tariffs?site=patient")
        .logIn("paul", Api.passwordOf("paul"))
        .sees("There is no tariff");
    browser.evaluate(
        "(async () => { for (let tab = 0; tab < 30; tab++) await fetch(location.href); })()");
    browser.press("tariffs:save").sees("The tariffs are saved");

    browser
        .loseLogin()
        .press("tariffs:add")
        .logIn("paul", Api.passwordOf("paul"))
        .sees("There is no tariff");
    assertThat(browser.evaluate("location.search")).isEqualTo("?site=patient");
  }

  @Test
  void anAdministratorsFormsSayWhatIsWrongAndKeepArchivedSites() throws Exception {
    TestSite.register(ADMIN, "former", Simulated.PLANT, true);
    ADMIN.asNewPerson("fred", "MANAGER", "former");
    ADMIN
        .put("sites/former", ADMIN.get("sites/former").body().replace("ACTIVE", "ARCHIVED"))
        .object();

    browser
        .open("/admin/jobs")
        .logIn("admin", Product.PASSWORD)
        .click(By.xpath("//*[@id = 'SEND_MAIL']//button[normalize-space() = 'Change']"));
    browser
        .set(By.cssSelector(".job-editor input[type=number]"), "1")
        .click("Save")
        .looksRight("jobs-refused");
    assertThat(browser.text(".job-editor")).contains("must");

    browser
        .open("/admin/rates")
        .press("rates:save")
        .sees("The rates are saved")
        .looksRight("rates");
    browser
        .open("/admin/people")
        .click(By.xpath("//*[@class = 'entry'][.//strong = 'fred']/button[1]"))
        .click("Save");
    assertThat(ADMIN.get("users/fred").object().getJsonArray("sites"))
        .asString()
        .contains("former");
  }
}
