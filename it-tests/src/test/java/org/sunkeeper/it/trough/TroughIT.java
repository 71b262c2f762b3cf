package org.sunkeeper.it.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.EuroTrough;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.SimulatedOperation;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.TroughSite;

class TroughIT {
  private static final String EURO_TROUGH =
      """
      "lengthM": 70.8, "apertureM": 5.76, "innerDiameterM": 0.066, "outerDiameterM": 0.07, "fluid": "SYLTHERM_800", "axis": "EAST_WEST"
      """;
  private static final Calibration SOUND = FieldSimulator.acurex(0.75, 1);

  private final Api admin = Product.shared().admin();

  private static List<JsonObject> list(TestSite site, String route) {
    return site.api().get(site.path("installations/" + route)).list();
  }

  private static double[] segmentsC(JsonObject profile) {
    return profile.getJsonArray("segmentsC").getValuesAs(JsonNumber.class).stream()
        .mapToDouble(JsonNumber::doubleValue)
        .toArray();
  }

  private static double rmseC(List<JsonObject> profiles, SimulatedOperation day, int loop) {
    int[] running =
        IntStream.range(0, day.moments().size())
            .filter(i -> day.moments().get(i).flowLS() > 0)
            .toArray();
    assertThat(profiles).hasSize(running.length);
    return Math.sqrt(
        IntStream.range(0, running.length)
            .mapToDouble(
                i ->
                    Math.pow(
                            MathArrays.distance(
                                segmentsC(profiles.get(i)), day.segmentsC()[loop][running[i]]),
                            2)
                        / 16)
            .average()
            .orElseThrow());
  }

  @Test
  void aLoopIsUsableAtOnceAndHasAProfileForEachSampleWithFlow() {
    TestSite site = TroughSite.register(admin, "one-loop", TroughSite.field(1));
    assertThat(
            admin
                .post(site.path("installations/loop1/training?wait=true"), "")
                .object()
                .getString("basis"))
        .isEqualTo("SIMULATED");
    assertThat(list(site, "loop1/profiles")).isEmpty();
    SimulatedOperation day = TroughSite.day(1, List.of(SOUND));
    site.upload(TroughSite.csv(List.of(day)));

    assertThat(site.analyse().getJsonArray("skipped")).isEmpty();
    assertThat(rmseC(list(site, "loop1/profiles?estimator=observer"), day, 0)).isLessThan(0.4);
    assertThat(rmseC(list(site, "loop1/profiles?estimator=anfis"), day, 0)).isBetween(0.5, 4.0);
    assertThat(list(site, "loop1/profiles?from=2024-05-02T12:00&to=2024-05-02T12:13"))
        .hasSize(20)
        .allMatch(one -> one.getBoolean("inRange") && one.getJsonArray("errorsC").size() == 16);
    assertThat(admin.get(site.path("installations/loop1/profiles?estimator=guess")).problem(400))
        .contains("anfis or observer");
    assertThat(list(site, "loop1/daily")).isEmpty();
    assertThat(admin.post(site.path("installations/loop1/marks"), "{}").problem(404))
        .contains("PV_ARRAY");
  }

  @Test
  void aNewLimitChangesTheWarningsAndKeepsTheCalibration() {
    TestSite site = TroughSite.register(admin, "limited", TroughSite.field(1));
    SimulatedOperation day = TroughSite.day(0, List.of(SOUND));
    site.upload(TroughSite.csv(List.of(day)));
    int version =
        admin
            .post(site.path("installations/loop1/training?wait=true"), "")
            .object()
            .getInt("version");
    site.analyse();
    assertThat(list(site, "loop1/overheating")).isEmpty();

    TroughSite.register(
        admin,
        "limited",
        TroughSite.field(1)
            .replace("\"cleaningCost\"", "\"maxTemperatureC\": 200, \"cleaningCost\""));

    assertThat(site.analyse().getJsonArray("analysed").getJsonObject(0).getInt("modelVersion"))
        .isEqualTo(version);
    assertThat(list(site, "loop1/overheating")).anyMatch(spell -> spell.getBoolean("aboveLimit"));
    assertThat(site.alarms())
        .extracting(alarm -> alarm.getString("kind"))
        .containsOnlyOnce("TROUGH_OVERHEATING");
  }

  @Test
  void theSitesFlowIsSharedAmongItsLoopsButItsOutletIsNot() {
    TestSite site =
        TroughSite.register(
            admin,
            "one-meter",
            TroughSite.field(3)
                .replaceAll("\\{\"key\": \"flow\\d\".*?},", "")
                .replace("\"installation\": \"loop3\",", "")
                .replace(
                    "{\"key\": \"dni\", \"quantity\": \"DNI\", \"unit\": \"W/m2\"}",
                    "{\"key\": \"total\", \"quantity\": \"VOLUME_FLOW\", \"unit\": \"l/s\"}"));
    SimulatedOperation day = TroughSite.day(1, List.of(SOUND, SOUND, SOUND));
    site.upload(TroughSite.csv(List.of(day)));

    assertThat(site.analyse().getJsonArray("skipped").toString())
        .contains("OUTLET_TEMPERATURE of its own", "(DNI)");
    assertThat(rmseC(list(site, "loop2/profiles"), day, 1)).isLessThan(0.4);
    assertThat(list(site, "loop2/profiles")).allMatch(one -> one.isNull("predictedOutletC"));
    assertThat(list(site, "loop2/heat-loss")).isEmpty();
    assertThat(list(site, "loop3/profiles")).isEmpty();
  }

  @Test
  void calibratedOnOneMeasuredDayItPredictsTheOutletOfAnother() {
    TestSite site = TroughSite.register(admin, "euro", TroughSite.collector(EURO_TROUGH));
    Stream.of("07-01", "07-04")
        .forEach(
            day ->
                site.upload(
                    String.join("\n", SharedData.lines("trough/eurotrough_2016-" + day + ".csv"))));
    JsonObject model =
        admin
            .post(
                site.path("installations/loop/training?wait=true"),
                "{\"from\": \"2016-07-01\", \"to\": \"2016-07-02\"}")
            .object();
    site.analyse();

    assertThat(model.getString("basis")).isEqualTo("MEASURED");
    assertThat(model.getString("to")).isEqualTo("2016-07-02");
    Set<Long> scored =
        Arrays.stream(EuroTrough.on("2016-07-04").missesC(SOUND).timesMs())
            .boxed()
            .collect(Collectors.toSet());
    double[] missesC =
        list(site, "loop/profiles?from=2016-07-04").stream()
            .filter(
                one ->
                    scored.contains(
                        OffsetDateTime.parse(one.getString("time")).toInstant().toEpochMilli()))
            .mapToDouble(one -> TestSite.number(one, "predictedOutletC") - segmentsC(one)[15])
            .toArray();
    assertThat(missesC).hasSize(scored.size());
    assertThat(Math.sqrt(StatUtils.sumSq(missesC) / missesC.length)).isLessThan(1);
    assertThat(list(site, "loop/heat-loss"))
        .hasSize(2)
        .allSatisfy(
            day -> assertThat(TestSite.number(day, "opticalEfficiency")).isBetween(0.6, 0.72));
  }

  @Test
  void aDirtyLoopEntersThePlanAndOneThatLosesHeatDoesNot() {
    TestSite site = TroughSite.register(admin, "two-faults", TroughSite.field(2));
    site.upload(
        TroughSite.csv(
            IntStream.range(0, 16)
                .mapToObj(
                    day ->
                        TroughSite.day(
                            day,
                            day < 11
                                ? List.of(SOUND, SOUND)
                                : List.of(
                                    FieldSimulator.acurex(0.75 * 0.92, 1),
                                    FieldSimulator.acurex(0.75, 3))))
                .toList()));
    site.analyse();

    List<JsonObject> leaking = list(site, "loop2/heat-loss");
    assertThat(
            TestSite.number(leaking.get(11), "lossWPerM")
                / TestSite.number(leaking.get(10), "lossWPerM"))
        .isCloseTo(3, within(0.3));
    assertThat(TestSite.number(list(site, "loop1/soiling").get(15), "soilingRatio"))
        .isCloseTo(0.92, within(0.01));
    assertThat(
            admin.get(site.path("installations/loop2/cleaning-advice")).object().isNull("nextDate"))
        .isTrue();
    Api office = admin.asNewPerson("trough-office", "MAINTENANCE", site.key());
    office
        .put(
            "crews/mirrors",
            """
            {"name": "Mirror crew", "latitude": 37.09, "longitude": -2.36, "hoursPerDay": 8, "costPerKm": 0.3,
             "workingDays": ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY"], "sites": ["two-faults"]}\
            """)
        .object();
    assertThat(office.post("plan?wait=true", "{\"from\": \"2024-05-17\"}").status()).isEqualTo(200);
    assertThat(office.get("plan").object().getJsonArray("orders").getValuesAs(JsonObject.class))
        .extracting(order -> order.getString("installation"))
        .containsOnly("loop1");
  }

  @Test
  void anImpossibleGeometryIsRefusedAtItsField() {
    Map.of(
            EURO_TROUGH.replace("0.066", "0.08"),
            "innerDiameterM must be less than",
            EURO_TROUGH.replace("0.066", "66"),
            "innerDiameterM must be from",
            EURO_TROUGH.replace("70.8", "-1"),
            "lengthM must be from",
            EURO_TROUGH.replace("SYLTHERM_800", "WATER"),
            "fluid must be one of",
            EURO_TROUGH + ", \"passiveM\": [[60, 80]]",
            "passiveM must each end",
            EURO_TROUGH + ", \"passiveM\": [[10, 20], [15, 30]]",
            "passiveM must not overlap",
            EURO_TROUGH + ", \"passiveM\": [[0, 70.8]]",
            "passiveM must leave",
            EURO_TROUGH + ", \"passiveM\": [10, 20]",
            "passiveM must be a list of [from, to]",
            "\"preset\": \"ACUREX\", \"lengthM\": 100",
            "lengthM is 172",
            "\"preset\": \"LS3\"",
            "preset must be one of ACUREX")
        .forEach(
            (fields, problem) ->
                assertThat(admin.put("sites/impossible", TroughSite.collector(fields)).problem(400))
                    .startsWith("installations[0]." + problem));
    assertThat(admin.get("sites/impossible").status()).isEqualTo(404);
  }

  @Test
  void itCalibratesAgainByItselfAndLeavesOldDaysAlone() {
    TestSite site = TroughSite.register(admin, "retrained-loop", TroughSite.field(1));
    site.upload(
        TroughSite.csv(
            IntStream.range(0, 3).mapToObj(day -> TroughSite.day(day, List.of(SOUND))).toList()));
    site.analyse();
    List<JsonObject> firstDay = list(site, "loop1/profiles?to=2024-05-02");
    site.upload(
        TroughSite.csv(
            IntStream.range(30, 36)
                .mapToObj(day -> TroughSite.day(day, List.of(FieldSimulator.acurex(0.65, 1))))
                .toList()));

    site.analyse();
    site.analyse();

    List<JsonObject> models = list(site, "loop1/models");
    assertThat(models)
        .extracting(one -> one.getBoolean("inUse"))
        .containsExactly(false, false, true);
    assertThat(TestSite.number(models.get(2).getJsonObject("settings"), "opticalEfficiency"))
        .isCloseTo(0.765 * 0.65, within(0.005));
    assertThat(list(site, "loop1/profiles?to=2024-05-02")).isEqualTo(firstDay);
  }
}
