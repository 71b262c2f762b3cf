package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Mailbox;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

class AlarmPagesIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String NAME = "Mill <b>roof</b> & co";

  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  @Test
  void aFaultGoesFromUploadToMailRepairOrderAndClosedAlarm(@TempDir Path folder) throws Exception {
    // Late in its day, the first file is old enough for the usual limit to call the logger silent.
    ADMIN
        .put(
            "sites/mill",
            SiteJson.of(RecentSite.PLANT, true)
                .replace("Test site", NAME)
                .replace("\"currency\"", "\"silentAfterHours\": 96, \"currency\""))
        .object();
    ADMIN
        .put(
            "crews/mill",
            """
            {"name": "Electricians", "latitude": 0.3, "longitude": 32.5, "workingDays": ["MONDAY"], "hoursPerDay": 8, "sites": ["mill"]}
            """)
        .object();
    ADMIN.asNewPerson("millie", "MANAGER", "mill");
    PvSamples samples =
        Simulated.scaled(
            RecentSite.healthy(-6, 0), RecentSite.at(-3, 12), RecentSite.at(-1, 10), 0.7);
    try (Mailbox mailbox = new Mailbox(ADMIN).start()) {
      browser
          .open("/admin/mail")
          .logIn("admin", Product.PASSWORD)
          .type("mail:host", "127.0.0.1")
          .type("mail:port", "" + mailbox.port())
          .choose("mail:security", "None")
          .type("mail:sender", "sunkeeper@example.org")
          .type("mail:to", "admin@example.org")
          .press("mail:test")
          .sees("took a test mail")
          .looksRight("mail-server");
      assertThat(mailbox.of("admin@example.org")).hasSize(1);
      browser
          .press("logOut")
          .logIn("millie", Api.passwordOf("millie"))
          .click("My account")
          .type("choice:address", "millie@example.org")
          .press("choice:save")
          .sees("Your choice is saved.");

      browser
          .open("/import?site=mill")
          .upload(
              Files.writeString(
                  folder.resolve("first.csv"),
                  RecentSite.csv(samples.between(0, RecentSite.at(-1, 0)))))
          .sees("is imported and analysed");
      mailbox.deliver();
      String mail = mailbox.of("millie@example.org").get(0);
      assertThat(mail)
          .startsWith("New alarm: " + NAME + ", array: 3 modules out")
          .contains("junction boxes");
      browser
          .open("/portfolio")
          .sees("To do today")
          .sees(NAME + ", array")
          .looksRight("portfolio-alarm");
      String link =
          mail.lines().filter(line -> line.contains("/alarm?id=")).findFirst().orElseThrow();
      browser
          .open(link)
          .click("See the evidence")
          .sees("Measured and expected power")
          .press("answer:confirm")
          .sees("Confirmed by millie.")
          .looksRight("episode");
      browser
          .open(link)
          .choose("alarm:person", "millie")
          .press("alarm:acknowledge")
          .sees("Assigned")
          .type("alarm:text", "Ladder <i>needed</i>")
          .press("alarm:comment")
          .sees("Comment: Ladder <i>needed</i>")
          .press("alarm:order")
          .sees("Crew ordered: Electricians")
          .looksRight("alarm");
      assertThat(ADMIN.get("crews/mill/calendar.ics").body()).contains("SUMMARY:Repair Mill");
      browser.click(By.cssSelector("#work a")).sees("Repair order").sees("Note: 3 modules out");

      browser
          .open("/import?site=mill")
          .upload(Files.writeString(folder.resolve("second.csv"), RecentSite.csv(samples)))
          .sees("second.csv is imported and analysed");
      browser.open(link).sees("The readings have recovered.").sees("a crew is still booked");
      browser
          .open("/alarms")
          .sees("No alarm is open.")
          .click("Closed")
          .sees("3 modules out")
          .looksRight("alarms");
      mailbox.deliver();
      assertThat(mailbox.of("millie@example.org"))
          .hasSize(2)
          .last()
          .asString()
          .startsWith("Recovered: ")
          .contains("Electricians is still booked");

      browser
          .open(link)
          .press("alarm:cancelOrder")
          .click(By.className("ui-confirmdialog-yes"))
          .sees("Order cancelled");
      assertThat(browser.text("main")).doesNotContain("still booked");
    }
  }

  @Test
  void anAdministratorRollsAModelBackPinsItAndFindsThatInTheAudit() throws Exception {
    ADMIN
        .put("sites/pinned", SiteJson.of(Simulated.PLANT, true).replace("Test site", "Pinned site"))
        .object();
    TestSite site = new TestSite(ADMIN, "pinned");
    site.upload(TestSite.csv(Simulated.healthy(16), Simulated.MADRID.zone()));
    site.analyse();
    browser
        .open("/admin/models?q=pinned")
        .logIn("admin", Product.PASSWORD)
        .click("Pinned site, array")
        .click("Compare")
        .sees("Confusion matrix")
        .looksRight("model");
    int other =
        site.findings("models").stream()
            .filter(model -> !model.getBoolean("inUse"))
            .findFirst()
            .orElseThrow()
            .getInt("version");
    browser
        .click("Use this one")
        .sees("Version " + other + ", in use")
        .click("Pin")
        .sees("In use, pinned")
        .press("actions:retrain")
        .sees("has pinned version " + other);
    browser
        .open("/admin/jobs")
        .click(By.xpath("//*[@id='PLAN_CLEANINGS']//button[. = 'Change']"))
        .set(By.cssSelector("input[type=time]"), "04:30")
        .click("Save")
        .sees("Every day at 04:30")
        .looksRight("jobs");
    browser
        .click("Audit")
        .sees("Changed a job: PLAN_CLEANINGS")
        .sees("Chose a model version: pinned / array")
        .looksRight("audit");
    browser
        .open("/performance?site=pinned")
        .sees("Unexplained")
        .looksRight("performance")
        .click("By year")
        .sees("Needs two years");
  }
}
