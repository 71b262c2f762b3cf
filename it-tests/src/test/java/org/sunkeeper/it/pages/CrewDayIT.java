package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.it.rig.RecentSite.time;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.DustySite;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** What crews and their office say about a cleaning, on simulated sites with injected dirt. */
class CrewDayIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String CREW =
      """
      {"name": "South", "latitude": 15, "longitude": 0, "hoursPerDay": 8,
       "workingDays": ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"]}
      """;

  private final Browser browser = new Browser(Product.shared().address());

  @AfterEach
  void closeBrowser() {
    browser.close();
  }

  /** The site, its crew and its person share one key. Returns the order's route. */
  private static String order(String key, LocalDate date) {
    Api office = ADMIN.asNewPerson(key, "MAINTENANCE", key);
    office.put("crews/" + key, CREW).object();
    return "orders/"
        + office
            .post(
                "orders",
                "{\"site\": \"%1$s\", \"installation\": \"array\", \"crew\": \"%1$s\", \"date\": \"%2$s\"}"
                    .formatted(key, date))
            .object()
            .getInt("id");
  }

  private static JsonObject act(String order, String action, String fields) {
    return ADMIN
        .post(
            order + "/" + action,
            "{\"version\": %d%s}".formatted(ADMIN.get(order).object().getInt("version"), fields))
        .object();
  }

  @Test
  void doneWaitsForTheNetworkAndCanBeTakenBack() throws Exception {
    TestSite.register(ADMIN, "remote", DustySite.PLANT, true);
    String order = order("remote", LocalDate.now(ZoneOffset.UTC));
    browser
        .open("/crew-day?crew=remote")
        .logIn("remote", Api.passwordOf("remote"))
        .sees("Test site");
    Patience.until(
        "the list is kept",
        () -> (Boolean) browser.evaluate("caches.match(location.href).then(Boolean)"));
    browser.press("subscription:subscribe").sees("Copy").looksRight("crew-day-today");

    browser.network(false).click("Done").sees("Not sent yet").sees("There is no network");
    assertThat(ADMIN.get(order).object().getString("status")).isEqualTo("SCHEDULED");
    browser.network(true);
    Patience.until(
        "it is sent", () -> ADMIN.get(order).object().getString("status").equals("DONE"));

    browser.sees("Done, waiting").click("Not done after all");
    Patience.until(
        "it is taken back",
        () -> ADMIN.get(order).object().getString("status").equals("SCHEDULED"));
  }

  @Test
  void anOrderMovesToTheDayOfItsWorkAndItsCleaningCanBeRejected() throws Exception {
    DustySite dusty = DustySite.register(ADMIN, "disputed", "Disputed roof");
    dusty.sendTheWeekAfterTheWash();
    String order = order("disputed", dusty.washDay().minusDays(2));
    assertThat(ADMIN.get(order).object().getJsonArray("warnings")).isNotEmpty();
    JsonObject done = act(order, "finish", ", \"finishedAt\": \"" + dusty.washDay() + "T05:00\"");
    assertThat(done.getString("date")).isEqualTo(dusty.washDay().toString());

    browser
        .open("/cleaning?site=disputed&installation=array&time=" + dusty.washDay() + "T05:00")
        .logIn("disputed", Api.passwordOf("disputed"))
        .press("label:reject")
        .sees("Rejected by disputed");
    dusty.site().analyse();
    assertThat(dusty.site().cleaningDates()).doesNotContain(dusty.washDay());
    assertThat(act(order, "reopen", "").getString("status")).isEqualTo("SCHEDULED");

    browser
        .open("/order?id=" + done.getInt("id"))
        .sees("has passed")
        .set(By.id("order:finishedAt"), dusty.washDay() + "T06:15")
        .press("order:save");
    assertThat(ADMIN.get(order).object().getString("finishedAt"))
        .isEqualTo(dusty.washDay() + "T06:15:00Z");
    browser.set(By.id("order:finishedAt"), "").press("order:save");
    assertThat(ADMIN.get(order).object().getString("status")).isEqualTo("SCHEDULED");

    LocalDate earlier = dusty.washDay().minusDays(12);
    browser
        .open("/cleaning?site=disputed&installation=array")
        .set(By.cssSelector("#moment [name=time]"), earlier + "T07:30")
        .looksRight("cleaning-typed")
        .press("label:confirm")
        .sees("Disputed roof");
    assertThat(dusty.site().findings("cleaning-labels"))
        .extracting(label -> label.getString("time"))
        .contains(earlier + "T07:30:00Z");
  }

  @Test
  void aConfirmedStepAndItsRealTimeAreOneCleaning() {
    DustySite dusty = DustySite.register(ADMIN, "stepped", "Confirmed roof");
    List<JsonObject> found = dusty.site().findings("cleanings");
    OffsetDateTime step = OffsetDateTime.parse(found.get(0).getString("time"));

    for (OffsetDateTime time : List.of(step, step.withHour(6))) {
      ADMIN
          .post(
              dusty.site().path("installations/array/cleaning-labels"),
              "{\"time\": \"%s\", \"cleaning\": true}".formatted(time))
          .object();
      dusty.site().analyse();
      assertThat(dusty.site().findings("cleanings"))
          .hasSameSizeAs(found)
          .first()
          .satisfies(
              cleaning -> {
                assertThat(OffsetDateTime.parse(cleaning.getString("time"))).isEqualTo(time);
                assertThat(cleaning.getString("method"))
                    .isEqualTo(time == step ? "RECOVERY" : "REPORTED");
              });
    }
  }
}
