package org.sunkeeper.it.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.it.rig.RecentSite.at;
import static org.sunkeeper.it.rig.RecentSite.time;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Mailbox;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.TestSite;

/**
 * What people say about an alarm lasts, and no new fault hides behind it. All faults are injected.
 */
class AlarmLifeIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final long HOUR_MS = 3_600_000;

  private static TestSite site(String key) {
    TestSite site = TestSite.register(ADMIN, key, RecentSite.PLANT, true);
    ADMIN
        .asNewPerson(key, "MANAGER", key)
        .put(
            "mail/choice",
            "{\"address\": \"%s@example.org\", \"delivery\": \"AT_ONCE\", \"leastSeverity\": \"FAULT\"}"
                .formatted(key))
        .object();
    return site;
  }

  /** Sends the readings up to a moment, and returns the fault alarms, oldest first. */
  private static List<JsonObject> send(TestSite site, PvSamples samples, long untilMs) {
    site.upload(RecentSite.csv(samples.between(0, untilMs)));
    return faults(site);
  }

  private static List<JsonObject> faults(TestSite site) {
    site.analyse();
    return site.alarms().stream()
        .filter(alarm -> alarm.getString("kind").equals("PV_FAULT"))
        .sorted(Comparator.comparing(alarm -> alarm.getInt("id")))
        .toList();
  }

  private static List<String> states(List<JsonObject> alarms) {
    return alarms.stream().map(alarm -> alarm.getString("state")).toList();
  }

  private static List<String> subjects(Mailbox mailbox, TestSite site) throws Exception {
    mailbox.deliver();
    return mailbox.of(site.key() + "@example.org").stream()
        .map(mail -> mail.replaceFirst("(?s):.*", ""))
        .toList();
  }

  private static JsonObject act(JsonObject alarm, String action) {
    return ADMIN.post("alarms/" + alarm.getInt("id") + "/" + action, "").object();
  }

  private static void answer(TestSite site, String at, String answer) {
    ADMIN
        .post(
            site.path("installations/array/fault-answers"),
            "{\"at\": \"%s\", \"answer\": %s}".formatted(at, answer))
        .object();
  }

  @Test
  void aNewOutageIsAnnouncedAfterOneThatWasClosedByHand() throws Exception {
    TestSite site = site("closed-by-hand");
    PvSamples samples =
        Simulated.scaled(
            Simulated.scaled(RecentSite.healthy(-6, 0), at(-3, 9), at(-3, 14), 0),
            at(-1, 10),
            Long.MAX_VALUE,
            0);
    try (Mailbox mailbox = new Mailbox(ADMIN).start().use()) {
      JsonObject first = send(site, samples, at(-3, 13)).get(0);
      act(first, "dismiss");
      assertThat(act(first, "reopen").getString("state")).isEqualTo("OPEN");
      act(first, "dismiss");
      assertThat(states(send(site, samples, at(-3, 14)))).containsExactly("DISMISSED");
      send(site, samples, at(-2, 18));
      int before = subjects(mailbox, site).size();

      assertThat(states(send(site, samples, at(0, 0)))).containsExactly("RECOVERED", "OPEN");
      assertThat(subjects(mailbox, site)).hasSize(before + 1).endsWith("New alarm");
    }
  }

  @Test
  void aDismissalLastsUntilTheReadingsChangeAndItsLossIsNoDirt() throws Exception {
    TestSite site = site("dismissed-live");
    PvSamples samples =
        Simulated.scaled(
            Simulated.scaled(RecentSite.healthy(-8, 0), at(-3, 9), Long.MAX_VALUE, 0.7),
            at(-1, 12),
            Long.MAX_VALUE,
            0);
    try (Mailbox mailbox = new Mailbox(ADMIN).start().use()) {
      assertThat(states(send(site, samples, at(-3, 13)))).containsExactly("OPEN");
      answer(site, time(-3, 11), "\"DISMISSED\"");
      faults(site);
      List<String> before = subjects(mailbox, site);

      for (long untilMs : List.of(at(-3, 13) + 3 * HOUR_MS / 2, at(-2, 12), at(-1, 11))) {
        assertThat(send(site, samples, untilMs))
            .singleElement()
            .satisfies(
                alarm -> {
                  assertThat(alarm.getString("state")).isEqualTo("WITHDRAWN");
                  assertThat(alarm.isNull("lostMoney")).isTrue();
                });
        assertThat(site.findings("faults")).isEmpty();
      }
      assertThat(subjects(mailbox, site)).isEqualTo(before);
      assertThat(site.soilingRatios().values()).allMatch(ratio -> ratio > 0.97);
      assertThat(site.findings("losses")).noneMatch(entry -> number(entry, "lostKwh") > 0.5);

      assertThat(states(send(site, samples, at(0, 0)))).containsOnlyOnce("OPEN");
      assertThat(subjects(mailbox, site)).hasSize(before.size() + 1);
    }
  }

  @Test
  void aCorrectedCountLastsAndSetsTheLostEnergy() {
    TestSite site = site("recounted");
    PvSamples samples = Simulated.scaled(RecentSite.healthy(-6, 0), at(-2, 9), Long.MAX_VALUE, 0.6);
    double asFound = number(send(site, samples, at(-2, 15)).get(0), "lostKwh");
    answer(site, time(-2, 11), "\"CORRECTED\", \"kind\": \"MODULES_OUT\", \"count\": 2");

    assertThat(number(faults(site).get(0), "lostKwh")).isCloseTo(asFound / 2, within(asFound / 20));
    assertThat(send(site, samples, at(0, 0)))
        .extracting(alarm -> alarm.getString("state") + " " + alarm.getString("headline"))
        .containsExactly("OPEN 2 modules out");
  }

  @Test
  void downtimeIsNoPartOfTheFaultAfterIt() throws Exception {
    TestSite site = site("after-downtime");
    PvSamples samples =
        Simulated.scaled(
            Simulated.scaled(
                Simulated.scaled(RecentSite.healthy(-7, 0), at(-3, 9), at(-3, 14), 0),
                at(-2, 10),
                Long.MAX_VALUE,
                0.7),
            at(-1, 11),
            Long.MAX_VALUE,
            0);
    ADMIN
        .post(
            site.path("downtimes"),
            "{\"from\": \"%s\", \"to\": \"%s\"}".formatted(time(-3, 8), time(-3, 15)))
        .object();
    try (Mailbox mailbox = new Mailbox(ADMIN).start().use()) {
      send(site, samples, at(-3, 18));
      assertThat(subjects(mailbox, site)).isEmpty();

      List<JsonObject> alarms = send(site, samples, at(-2, 18));
      JsonObject alarm = alarms.get(alarms.size() - 1);
      JsonObject episode = site.findings("faults").get(1);
      assertThat(alarm.getString("state")).isEqualTo("OPEN");
      assertThat(alarm.getString("start"))
          .isEqualTo(episode.getString("start"))
          .isEqualTo(time(-2, 10));
      assertThat(number(alarm, "lostMoney")).isCloseTo(number(episode, "lostMoney"), within(1e-5));
      assertThat(subjects(mailbox, site)).containsExactly("New alarm");

      send(site, samples, at(0, 0));
      assertThat(subjects(mailbox, site))
          .hasSize(2)
          .last()
          .asString()
          .containsIgnoringCase("worse");
    }
  }

  @Test
  void anArchivedSiteKeepsNoOpenAlarm() {
    TestSite site = site("shelved");
    send(
        site, Simulated.scaled(RecentSite.healthy(-4, 0), at(-1, 10), Long.MAX_VALUE, 0), at(0, 0));
    assertThat(ADMIN.get("alarms?open").body()).contains("\"shelved\"");

    ADMIN
        .put("sites/shelved", ADMIN.get("sites/shelved").body().replace("ACTIVE", "ARCHIVED"))
        .object();
    assertThat(ADMIN.get("alarms?open").body()).doesNotContain("\"shelved\"");
  }
}
