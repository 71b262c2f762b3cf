package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class CorrectionPagesIT {
  private static final String READINGS = "time,power\n2024-06-01 12:00,1000\n2024-06-02 12:00,2000";
  private static final By YES = By.className("ui-confirmdialog-yes");

  @Test
  void readingsArePutRightOnThePages(@TempDir Path scratch) throws Exception {
    Product product = Product.shared();
    TestSite site = TestSite.register(product.admin(), "put-right", Simulated.PLANT, false);
    Path inbox = Files.createDirectories(product.data().resolve("inbox/put-right"));
    product.admin().post(site.path("imports?wait=true&name=june.csv"), READINGS).object();
    for (int i = 0; i < 19; i++) {
      site.upload(READINGS);
    }
    leave(inbox.resolve("unclear.csv"), "time,power\n03/04/2024 12:00,6");
    leave(inbox.resolve("wrong-clock.csv"), "time,power\n2094-06-18 12:00,6");
    product.sql(
        "insert into reading select sensor.id, '2094-06-18 10:00Z', 7 from sensor join site on"
            + " site.id = site_id where site.key = 'put-right' and sensor.key = 'power'");

    try (Browser browser = new Browser(product.address())) {
      browser.open("/").logIn("admin", Product.PASSWORD);
      correctSpans(browser, site);
      shiftToAnotherZone(browser, site);
      Patience.until(
          "both are refused", () -> Files.exists(inbox.resolve("refused/wrong-clock.csv.why.txt")));
      findImports(
          browser,
          Files.writeString(scratch.resolve("again.csv"), "time,power\n2024-06-01 12:00,1000"));

      browser
          .open("/corrections?site=put-right&sensor=power")
          .press("correct:remove")
          .click(YES)
          .sees("Completeness");
      assertThat(browser.text("#sensors")).contains("poa").doesNotContain("power");
    }
  }

  private static void leave(Path file, String content) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(file, content), FileTime.from(Instant.now().minusSeconds(60)));
  }

  private static void correctSpans(Browser browser, TestSite site) throws IOException {
    browser
        .open("/sensors?site=put-right")
        .sees("27 May 2024 to 2 Jun 2024")
        .looksRight("sensors-future")
        .click("See or delete them")
        .sees("18 Jun 2094, 12:00")
        .passesAxe();
    chooseSecondDay(browser)
        .press("correct:exclude")
        .sees("2 Jun 2024, 00:00 to 3 Jun 2024, 00:00")
        .looksRight("corrections")
        .click("Include again")
        .sees("None of its readings is excluded")
        .press("correct:deleteFuture")
        .click(YES)
        .sees("One reading is deleted")
        .open("/corrections?site=put-right&sensor=power");
    chooseSecondDay(browser).press("correct:delete").click(YES).sees("One reading is deleted");
    assertThat(site.readings("power")).extracting(one -> one.getInt("value")).containsExactly(1000);
  }

  private static Browser chooseSecondDay(Browser browser) {
    return browser
        .set(By.id("correct:from"), "2024-06-02T00:00")
        .set(By.id("correct:to"), "2024-06-03T00:00");
  }

  private static void shiftToAnotherZone(Browser browser, TestSite site) throws IOException {
    browser
        .open("/admin/site?site=put-right")
        .type("editor:zone", "Europe/Lisbon")
        .press("editor:save")
        .sees("1 Jun 2024, 12:00 becomes 1 Jun 2024, 11:00")
        .evaluate("document.getElementById('zone-offer').scrollIntoView()");
    browser.looksRight("zone-offer").press("editor:shift").sees("Times in Europe/Lisbon");
    assertThat(site.readings("power").get(0).getString("time"))
        .isEqualTo("2024-06-01T12:00:00+01:00");
  }

  private static void findImports(Browser browser, Path duplicates) throws IOException {
    browser
        .open("/import?site=put-right")
        .upload(duplicates)
        .sees("again.csv has nothing new")
        .sees("could be 3 April")
        .sees("lies in the future")
        .evaluate("document.getElementById('past').scrollIntoView()");
    browser.looksRight("import-list").passesAxe();
    assertThat(browser.text("#past"))
        .contains("Refused", "Nothing stored")
        .doesNotContain("june.csv");
    browser
        .click("Next")
        .sees("june.csv")
        .type("search", "UNCLEAR")
        .click("Search")
        .sees("could be 3 April");
    assertThat(browser.text("#past")).doesNotContain("again.csv");
  }
}
