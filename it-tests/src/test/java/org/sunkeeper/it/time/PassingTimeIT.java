package org.sunkeeper.it.time;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.container.InTestedEar;
import org.sunkeeper.it.container.TestedEar;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/** What changes when nothing happens but that time passes. */
@RunAsClient
public class PassingTimeIT extends InTestedEar {
  /** Three hours ahead of UTC, so that its midnight is not the server's. */
  private static final ZoneId ZONE = RecentSite.PLACE.zone();

  private static final LocalDate DAY = LocalDate.now(ZONE).plusDays(3);
  private static final Instant NOON = DAY.atTime(12, 0).atZone(ZONE).toInstant();
  private static final Instant MIDNIGHT = DAY.plusDays(1).atStartOfDay(ZONE).toInstant();
  private static final Duration MARGIN = Duration.ofMinutes(30);

  @AfterEach
  void putTheClockBack() {
    assertThat(TestedEar.product().anonymous().send("DELETE", "/tests/clock", "").status())
        .isEqualTo(200);
  }

  @Test
  void anOrderIsLateFromItsSitesMidnight() {
    Api office = office("midnight");
    int id = order(office, "midnight").getInt("id");
    String warning = "<a href=\"/order?id=" + id + "\">";

    moveTo(MIDNIGHT.minus(MARGIN));
    Visitor browser = loggedIn("midnight");
    assertThat(office.get("crews/midnight/day").list())
        .extracting(order -> order.getInt("id"))
        .containsExactly(id);
    assertThat(page(browser, "/crews")).doesNotContain(warning);

    moveTo(MIDNIGHT.plus(MARGIN));
    assertThat(office.get("crews/midnight/day").list()).isEmpty();
    assertThat(page(browser, "/crews")).contains(warning);
    assertThat(office.post("plan?wait=true", "").object().getString("from"))
        .isEqualTo(DAY.plusDays(2).toString());
  }

  @Test
  void workCanBeFinishedOnlyAtATimeThatHasCome() {
    Api office = office("finishing");
    JsonObject order = order(office, "finishing");
    String path = "orders/" + order.getInt("id") + "/finish";
    String atNoon =
        "{\"version\": %d, \"finishedAt\": \"%sT12:00\"}".formatted(order.getInt("version"), DAY);

    moveTo(NOON.minus(MARGIN));
    assertThat(office.post(path, atNoon).problem(400))
        .isEqualTo("finishedAt must lie between 1980 and now.");

    moveTo(NOON.plus(MARGIN));
    List<JsonObject> history =
        office.post(path, atNoon).object().getJsonArray("history").getValuesAs(JsonObject.class);
    assertThat(OffsetDateTime.parse(history.get(history.size() - 1).getString("time")).toInstant())
        .isBetween(NOON.plus(MARGIN), MIDNIGHT);
  }

  @Test
  void aSiteThatSendsNothingForAWeekIsSilent() {
    office("quiet");
    TestSite site = new TestSite(TestedEar.product().admin(), "quiet");
    moveTo(NOON);
    site.api()
        .post(
            site.path("readings"),
            "[{\"sensor\": \"power\", \"time\": \"%s\", \"value\": 900}]".formatted(NOON))
        .object();

    moveTo(NOON.plus(Duration.ofDays(1)));
    site.analyse();
    assertThat(site.alarms()).isEmpty();
    assertThat(page(loggedIn("quiet"), "/portfolio")).doesNotContain("class=\"stale\"");

    moveTo(NOON.plus(Duration.ofDays(7)));
    site.analyse();
    assertThat(page(loggedIn("quiet"), "/portfolio")).contains("class=\"stale\"");
    assertThat(site.alarms())
        .extracting(alarm -> alarm.getString("kind"))
        .containsExactly("SILENT_LOGGER");
  }

  @Test
  void aLoginEndsAfterADayAndATokenDoesNot() {
    Api script = office("session");
    moveTo(NOON);
    Visitor browser = loggedIn("session");

    moveTo(NOON.plus(Duration.ofDays(1)).minus(MARGIN));
    assertThat(browser.send("GET", "/portfolio").status()).isEqualTo(200);

    moveTo(NOON.plus(Duration.ofDays(1)).plus(MARGIN));
    Api.Answer refused = browser.send("GET", "/portfolio");
    assertThat(refused.status()).isEqualTo(302);
    assertThat(refused.headers().firstValue("Location").orElseThrow()).contains("/login");
    assertThat(script.get("sites").list()).hasSize(1);
  }

  @Test
  void thePauseAfterWrongPasswordsEndsAfterAMinute() {
    Api person = office("forgetful").asUser("forgetful", Api.passwordOf("forgetful"));
    moveTo(NOON);
    for (int guess = 0; guess < 10; guess++) {
      person.asUser("forgetful", "guess " + guess).get("sites").problem(401);
    }
    assertThat(person.get("sites").problem(429)).contains("Wait a minute");

    // The guesses are still counted then, and the time that they took does not matter.
    moveTo(NOON.plus(Duration.ofMinutes(10)));
    assertThat(person.get("sites").list()).hasSize(1);
  }

  private static void moveTo(Instant time) {
    assertThat(TestedEar.product().anonymous().put("/tests/clock?time=" + time, "").status())
        .isEqualTo(200);
  }

  /** A site, and a person of its maintenance office, which share one key. */
  private static Api office(String key) {
    Api admin = TestedEar.product().admin();
    TestSite.register(admin, key, RecentSite.PLANT, true);
    return admin.asNewPerson(key, "MAINTENANCE", key);
  }

  private static JsonObject order(Api office, String key) {
    office
        .put(
            "crews/" + key,
            """
            {"name": "Crew", "latitude": 0.3, "longitude": 32.6, "hoursPerDay": 8, "workingDays": ["MON"]}
            """)
        .object();
    return office
        .post(
            "orders",
            "{\"site\": \"%s\", \"installation\": \"array\", \"crew\": \"%s\", \"date\": \"%s\"}"
                .formatted(key, key, DAY))
        .object();
  }

  private static Visitor loggedIn(String name) {
    Visitor browser = new Visitor(TestedEar.product().address());
    browser.logIn(name, Api.passwordOf(name));
    return browser;
  }

  private static String page(Visitor browser, String path) {
    Api.Answer page = browser.send("GET", path);
    assertThat(page.status()).isEqualTo(200);
    return page.body();
  }
}
