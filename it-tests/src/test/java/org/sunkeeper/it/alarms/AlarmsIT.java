package org.sunkeeper.it.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Mailbox;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.TestSite;

/** Through the routes, on simulated arrays with injected faults. */
class AlarmsIT {
  private static final Api ADMIN = Product.shared().admin();

  private static TestSite site(String key) {
    return TestSite.register(ADMIN, key, RecentSite.PLANT, true);
  }

  private static List<JsonObject> send(TestSite site, PvSamples samples) {
    site.upload(RecentSite.csv(samples));
    site.analyse();
    return site.alarms();
  }

  private static PvSamples healthyBut(
      int fromDay, int toDay, long fromMs, long toMs, double share) {
    return Simulated.scaled(RecentSite.healthy(fromDay, toDay), fromMs, toMs, share);
  }

  private static void choose(Api person, String address, String more) {
    person.put("mail/choice", "{\"address\": \"%s\", %s}".formatted(address, more)).object();
  }

  @Test
  void yesterdaysOutageCarriesYesterdaysTimesAndANightlyOffsetRaisesNothing() {
    PvSamples outage = healthyBut(-3, 0, RecentSite.at(-1, 11), RecentSite.at(-1, 13), 0);
    PvSamples offset =
        outage.withIrradiance(
            Arrays.stream(outage.irradianceWm2()).map(light -> light == 0 ? -4 : light).toArray());
    assertThat(send(site("yesterday"), offset))
        .extracting(
            alarm ->
                List.of("kind", "state", "start", "end").stream().map(alarm::getString).toList())
        .containsExactly(
            List.of("PV_FAULT", "RECOVERED", RecentSite.time(-1, 11), RecentSite.time(-1, 13)));
  }

  @Test
  void aSilentLoggerIsOneAlarmAndAStoppedSensorAnother() {
    TestSite site = site("silent");
    assertThat(send(site, RecentSite.healthy(-8, -5)))
        .extracting(alarm -> alarm.getString("kind"))
        .containsExactly("SILENT_LOGGER");
    PvSamples since = RecentSite.healthy(-5, 0);
    assertThat(send(site, since.withIrradiance(Series.EMPTY.at(since.timesMs()))))
        .extracting(
            alarm ->
                alarm.getString("kind")
                    + " "
                    + alarm.getString("subject")
                    + " "
                    + alarm.getString("state"))
        .containsExactlyInAnyOrder("SILENT_LOGGER  RECOVERED", "FAILED_SENSOR poa OPEN");
  }

  @Test
  void aSensorThatSendsNonsenseHasFailedAndIsNoFault() {
    PvSamples samples = RecentSite.healthy(-4, 0);
    Arrays.fill(samples.moduleC(), samples.size() - 150, samples.size(), -32768);
    assertThat(send(site("nonsense"), samples))
        .extracting(alarm -> alarm.getString("kind") + " " + alarm.getString("subject"))
        .containsExactly("FAILED_SENSOR module");
  }

  @Test
  void mailWaitsForItsServerKeepsToEachChoiceAndLeavesHistoryAndDowntimeOut() throws Exception {
    TestSite site = site("mailed");
    site("unchosen");
    Api atOnce = ADMIN.asNewPerson("ada", "MANAGER", "mailed");
    Api elsewhere = ADMIN.asNewPerson("eli", "MANAGER", "unchosen");
    choose(atOnce, "ada@example.org", "\"delivery\": \"AT_ONCE\", \"leastSeverity\": \"FAULT\"");
    choose(elsewhere, "eli@example.org", "\"delivery\": \"AT_ONCE\"");
    assertThat(
            atOnce
                .put(
                    "mail/choice",
                    "{\"delivery\": \"AT_ONCE\", \"address\": \"a@b.c\\r\\nBcc: x@y.z\"}")
                .problem(400))
        .contains("one e-mail address");
    try (Mailbox mailbox = new Mailbox(ADMIN).use()) {
      assertThat(
              send(
                  site,
                  healthyBut(-400, -396, RecentSite.at(-398, 10), RecentSite.at(-398, 15), 0)))
          .hasSize(2);
      int downtime =
          atOnce
              .post(
                  site.path("downtimes"),
                  "{\"from\": \"%s\", \"to\": \"%s\"}"
                      .formatted(RecentSite.time(-2, 0), RecentSite.time(1, 0)))
              .object()
              .getInt("id");
      JsonObject alarm =
          send(site, healthyBut(-4, 0, RecentSite.at(-2, 12), Long.MAX_VALUE, 0.5)).get(2);
      assertThat(alarm.getString("state")).isEqualTo("MUTED");
      assertThat(mailbox.deliver().isNull("failure")).isTrue();
      elsewhere.get("alarms/" + alarm.getInt("id")).problem(404);
      elsewhere.post("alarms/" + alarm.getInt("id") + "/dismiss", "").problem(404);
      assertThat(elsewhere.get("alarms").list()).isEmpty();

      atOnce.send("DELETE", site.path("downtimes/" + downtime), "");
      mailbox.deliver();
      assertThat(ADMIN.job("SEND_MAIL").toString()).contains("could not be reached");
      assertThat(ADMIN.post("mail/test", "{\"to\": \"a@example.org\"}").problem(409))
          .contains("could not be reached");
      choose(
          ADMIN.asNewPerson("dan", "MAINTENANCE", "mailed"),
          "dan@example.org",
          "\"delivery\": \"DAILY\", \"digestHour\": 0");
      mailbox.start().use().deliver();
      site.analyse();
      mailbox.deliver();
      assertThat(mailbox.of("ada@example.org"))
          .singleElement()
          .asString()
          .startsWith("New alarm: Test site, array: 5 modules out")
          .contains(
              "Daily loss: " + Figures.money(TestSite.number(alarm, "lostPerDay"), "USD"),
              "Lost so far: "
                  + Figures.money(
                      TestSite.number(
                          ADMIN.get("alarms/" + alarm.getInt("id")).object(), "lostMoney"),
                      "USD"))
          .contains("/alarm?id=" + alarm.getInt("id"));
      assertThat(mailbox.of("dan@example.org"))
          .singleElement()
          .asString()
          .startsWith("Your solar plants today: 1 open alarm")
          .contains("Still open");
      assertThat(mailbox.of("eli@example.org")).isEmpty();
      assertThat(ADMIN.get("mail/server").body()).doesNotContain("mail-secret");
    }
  }

  @Test
  void anAnswerSettlesItsEpisodeAndADismissalWithdrawsTheAlarm() {
    TestSite site = site("answered");
    send(site, healthyBut(-4, 0, RecentSite.at(-2, 10), RecentSite.at(-2, 15), 0));
    String answer = "{\"at\": \"" + RecentSite.time(-2, 12) + "\", \"answer\": ";
    ADMIN
        .post(
            site.path("installations/array/fault-answers"),
            answer + "\"CORRECTED\", \"kind\": \"SHADING\"}")
        .object();
    site.analyse();
    assertThat(site.alarms())
        .extracting(alarm -> alarm.getString("headline"))
        .containsExactly("Shading or snow");
    ADMIN.post(site.path("installations/array/fault-answers"), answer + "\"DISMISSED\"}").object();
    site.analyse();
    assertThat(site.findings("faults")).isEmpty();
    assertThat(site.alarms())
        .extracting(alarm -> alarm.getString("state"))
        .containsExactly("WITHDRAWN");
  }

  @Test
  void aJobCanBePausedMovedAndStillRunByHand() throws Exception {
    ADMIN.send("PATCH", "schedule/SEAL_PAST_DAYS", "{\"paused\": true}");
    ADMIN.send("PATCH", "schedule/SEAL_PAST_DAYS", "{\"day\": \"MONDAY\", \"time\": \"03:15\"}");
    assertThat(ADMIN.job("SEAL_PAST_DAYS").getBoolean("paused")).isTrue();
    assertThat(ADMIN.runJob("SEAL_PAST_DAYS").isNull("failure")).isTrue();
    ADMIN.send("PATCH", "schedule/SEAL_PAST_DAYS", "{\"paused\": false}");
    OffsetDateTime next = OffsetDateTime.parse(ADMIN.job("SEAL_PAST_DAYS").getString("next"));
    assertThat(next.getDayOfWeek() + " " + next.toLocalTime()).isEqualTo("MONDAY 03:15");
    assertThat(ADMIN.send("PATCH", "schedule/SEAL_PAST_DAYS", "{\"time\": \"25:00\"}").problem(400))
        .contains("04:30");
  }
}
