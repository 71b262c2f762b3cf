package org.sunkeeper.it.intake;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

class CorrectionsIT {
  private static final String TWO_DAYS =
      "time,power\n"
          + "2024-06-01 12:00,1000\n"
          + "2024-06-01 12:15,1100\n"
          + "2024-06-02 12:00,2000\n"
          + "2024-06-02 12:15,2100";

  private final Api admin = Product.shared().admin();

  private TestSite site(String key) {
    return TestSite.register(admin, key, Simulated.PLANT, false);
  }

  private static List<Integer> values(TestSite site) {
    return site.readings("power").stream().map(one -> one.getInt("value")).toList();
  }

  private static List<String> each(List<JsonObject> list, String field) {
    return list.stream().map(one -> one.getString(field, "")).toList();
  }

  private Api.Answer undo(TestSite site, JsonObject imported) {
    return admin.send("DELETE", site.path("imports/" + imported.getInt("import")), "");
  }

  private JsonObject post(TestSite site, String query, Object time, int value) {
    return admin
        .post(
            site.path("readings" + query),
            "[{\"sensor\": \"power\", \"time\": \"%s\", \"value\": %d}]".formatted(time, value))
        .object();
  }

  private Api.Answer moveTo(TestSite site, String zone, String query) {
    return admin.put(
        "sites/" + site.key() + query,
        SiteJson.of(Simulated.PLANT, false).replace("Europe/Madrid", zone));
  }

  private static String audit(TestSite site) throws Exception {
    return Product.shared()
        .sql(
            "select string_agg(person || ' ' || action || ' ' || detail, '|' order by id) from"
                + " audit_entry where subject like '%s%%'".formatted(site.key()));
  }

  @Test
  void theFutureIsRejectedAndWhatIsStoredThereIsNotThePresent() throws Exception {
    TestSite site = site("ahead");
    JsonObject counts = site.upload(TWO_DAYS + "\n2094-06-18 12:15,2000");
    assertThat(counts.getInt("rejected")).isEqualTo(1);
    assertThat(post(site, "", Instant.now().plus(27, ChronoUnit.HOURS), 1).toString())
        .contains("\"rejected\":1", "26 hours in the future");

    // As the first release stored them: one loose, and one in a block.
    Product.shared()
        .sql(
            """
            with power as (select sensor.id from sensor join site on site.id = site_id
                where site.key = 'ahead' and sensor.key = 'power'),
              loose as (insert into reading select id, '2094-06-18 10:00Z', 7 from power)
            insert into reading_day select id, '2094-06-19', '{36000000}', '{8}' from power
            """);
    site.analyse();
    assertThat(each(site.alarms(), "kind")).contains("SILENT_LOGGER");
    assertThat(each(site.findings("daily"), "date")).containsExactly("2024-06-01", "2024-06-02");
    assertThat(each(site.readings("power"), "flag"))
        .containsExactly("", "", "", "", "FUTURE", "FUTURE");

    String span = "sensors/power/readings?from=2090-01-01&to=2099-01-01";
    assertThat(admin.send("DELETE", site.path(span), "").object().getInt("deleted")).isEqualTo(2);
    assertThat(post(site, "", Instant.now().plus(25, ChronoUnit.HOURS), 1).getInt("stored"))
        .isEqualTo(1);
    assertThat(values(site)).containsExactly(1000, 1100, 2000, 2100, 1);
  }

  @Test
  void aManagerExcludesAndDeletesAndAnAdministratorRemovesTheSensor() throws Exception {
    TestSite site = site("mending");
    Api manager = admin.asNewPerson("mender", "MANAGER", "mending");
    String exclusions = site.path("sensors/power/exclusions");
    site.upload(TWO_DAYS);
    site.analyse();
    List<JsonObject> whole = site.findings("daily");

    int id =
        manager
            .post(
                exclusions,
                "{\"from\": \"2024-06-02\", \"to\": \"2024-06-03\", \"reason\": \"test run\"}")
            .object()
            .getInt("id");
    site.analyse();
    assertThat(each(manager.get(exclusions).list(), "from"))
        .containsExactly("2024-06-02T00:00:00+02:00");
    assertThat(each(site.readings("power"), "flag"))
        .containsExactly("", "", "EXCLUDED", "EXCLUDED");
    assertThat(site.findings("daily")).contains(whole.get(0)).doesNotContain(whole.get(1));
    manager.send("DELETE", exclusions + "/" + id, "");
    site.analyse();
    assertThat(site.findings("daily")).isEqualTo(whole);

    String readings = site.path("sensors/power/readings");
    assertThat(manager.send("DELETE", readings, "").problem(400)).contains("from");
    JsonObject replacing =
        admin
            .post(site.path("imports?wait=true&replace=true"), "time,power\n2024-06-02 12:00,5")
            .object();
    manager.send("DELETE", readings + "?from=2024-06-02&to=2024-06-03", "").object();
    post(site, "", "2024-06-02T12:00", 6);
    undo(site, replacing);
    assertThat(values(site)).containsExactly(1000, 1100, 6);

    assertThat(admin.send("DELETE", site.path("sensors/power"), "").status()).isEqualTo(204);
    site.analyse();
    assertThat(admin.get(readings).problem(404)).contains("power");
    assertThat(site.findings("daily")).isEmpty();
    assertThat(audit(site))
        .contains(
            "mender Excluded readings from: 2024-06-02",
            "mender Included readings again from: 2024-06-02",
            "mender Deleted readings deleted: 2",
            "admin Removed a sensor");
  }

  @Test
  void undoKeepsWhatWasSentAgainAndTheListSaysWhoseItIs() throws Exception {
    TestSite site = site("chained");
    JsonObject first = site.upload(TWO_DAYS);
    JsonObject again = site.upload(TWO_DAYS);
    assertThat(again.getString("outcome")).isEqualTo("DUPLICATES");
    post(site, "", "2024-06-01T12:00", 1000);
    post(site, "?replace=true", "2024-06-01T12:15", 9);
    admin
        .post(site.path("imports?wait=true&replace=true"), "time,power\n2024-06-01 13:00,5")
        .object();

    // The first release noted no repeats.
    String known = "update file_import set repeats_known = %s where id = " + again.getInt("import");
    Product.shared().sql(known.formatted(false));
    assertThat(undo(site, first).problem(409)).contains("Send that file again");
    Product.shared().sql(known.formatted(true));

    assertThat(undo(site, first).status()).isEqualTo(204);
    assertThat(values(site)).containsExactly(1000, 9, 5, 2000, 2100);
    assertThat(each(admin.get(site.path("imports")).list(), "outcome"))
        .containsExactly("STORED", "STORED", "UNDONE");
    assertThat(undo(site, again).status()).isEqualTo(204);
    assertThat(values(site)).containsExactly(1000, 9, 5);
  }

  @Test
  void aModelLearnsAnewWithoutTheUndoneDaysUnlessItIsPinned() {
    TestSite site = site("relearning");
    List<String> lines =
        TestSite.csv(Simulated.healthy(20), Simulated.MADRID.zone()).lines().toList();
    Function<String, JsonObject> upload =
        dates ->
            site.upload(
                lines.stream()
                    .filter(line -> line.matches("(timestamp|2024-04-(" + dates + ")).*"))
                    .collect(Collectors.joining("\n")));
    upload.apply("0.|1[0-8]");
    JsonObject lastButOne = upload.apply("19");
    JsonObject last = upload.apply("20");
    int trained = site.train("{}").getInt("version");
    String choice =
        "{\"site\": \"relearning\", \"installation\": \"array\", \"version\": %d, \"pinned\": %s}";

    admin.put("model-in-use", choice.formatted(trained, true)).object();
    undo(site, last);
    site.analyse();
    assertThat(modelInUse(site).getInt("version")).isEqualTo(trained);

    admin.put("model-in-use", choice.formatted(trained, false)).object();
    undo(site, lastButOne);
    site.analyse();
    assertThat(modelInUse(site).getString("to")).isEqualTo("2024-04-19");
  }

  private static JsonObject modelInUse(TestSite site) {
    return site.findings("models").stream()
        .filter(one -> one.getBoolean("inUse"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aNewZoneWarnsOrShiftsAllOrNothing() throws Exception {
    TestSite site = site("shifting");
    // Hours on end, across two of the blocks of days that a shift works in.
    List<LocalDateTime> hours =
        IntStream.range(0, 40 * 24)
            .mapToObj(LocalDateTime.of(2024, 2, 1, 0, 0)::plusHours)
            .toList();
    JsonObject imported =
        site.upload(
            hours.stream()
                .map(hour -> hour + "," + hour.getHour())
                .collect(Collectors.joining("\n", "time,power\n", "")));
    site.upload("time,poa\n2024-03-10T02:30+01:00,0");
    String exclusions = site.path("sensors/power/exclusions");
    admin.post(exclusions, "{\"from\": \"2024-02-02\", \"to\": \"2024-02-03\"}").object();

    assertThat(moveTo(site, "UTC", "").object().getJsonArray("warnings").getString(0))
        .contains("12:00 becomes 11 Mar 2024, 11:00", "shiftReadings=true");
    moveTo(site, "Europe/Madrid", "").object();
    assertThat(moveTo(site, "America/New_York", "?shiftReadings=true").problem(409))
        .contains("power has a reading of 10 Mar 2024, 02:00");
    assertThat(site.readings("power").get(0).getString("time"))
        .isEqualTo("2024-02-01T00:00:00+01:00");

    for (String zone : List.of("Etc/GMT+11", "Asia/Tokyo")) {
      assertThat(
              moveTo(site, zone, "?shiftReadings=true&except=poa")
                  .object()
                  .getJsonArray("warnings"))
          .isEmpty();
    }
    assertThat(each(site.readings("power"), "time"))
        .isEqualTo(hours.stream().map(hour -> hour + ":00+09:00").toList());
    assertThat(values(site)).isEqualTo(hours.stream().map(LocalDateTime::getHour).toList());
    assertThat(each(site.readings("poa"), "time")).containsExactly("2024-03-10T10:30:00+09:00");
    assertThat(each(admin.get(exclusions).list(), "from"))
        .containsExactly("2024-02-02T00:00:00+09:00");
    assertThat(audit(site)).contains("sensors: power; zone: Etc/GMT+11 → Asia/Tokyo");
    undo(site, imported);
    assertThat(values(site)).isEmpty();
  }
}
