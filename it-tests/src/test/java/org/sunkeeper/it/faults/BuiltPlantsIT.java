package org.sunkeeper.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.ejb.input.JsonText.JSON;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.BuiltArray;
import org.sunkeeper.analytics.faults.BuiltArray.Sensor;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter.Injected;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.BuiltSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/** Simulated plants as they are built, through the routes. */
class BuiltPlantsIT {
  private static final Location PLACE = new Location(31.6, -8.0, ZoneId.of("UTC"));
  private static final SimulatedSky SKY = new SimulatedSky(PLACE, 0.05, 3, 0);
  private static final LocalDate FIRST = LocalDate.of(2025, 5, 1);
  private static final PvArray ROOF = new PvArray(10, 2, 400, 25, 180, OptionalDouble.empty());

  private final Api api = Product.shared().admin();

  private static long at(double day) {
    return PLACE.startOf(FIRST).toEpochMilli() + Math.round(day * 86_400_000);
  }

  private static BuiltArray from(
      PvArray array, int days, double fromDay, double toDay, Injected what) {
    return BuiltArray.of(
        array,
        SKY,
        FIRST,
        days,
        timeMs -> timeMs >= at(fromDay) && timeMs < at(toDay) ? what : Injected.NOTHING);
  }

  private JsonObject losses(TestSite site) {
    return api.get(site.path("performance/losses")).object();
  }

  @Test
  void aDeadStringIsNamedWithinADayAndItsEvidenceOpensInTheExplorer() {
    BuiltArray built =
        from(BuiltArray.FIXED, 8, 5, 6, BuiltArray.strings(string -> string == 4 ? 0 : 1));
    BuiltSite plant =
        new BuiltSite("dead-string", PLACE).array("array", built, Sensor.POA, Sensor.STRINGS);
    TestSite site = plant.register(api);
    site.upload(plant.csv(0, at(6)));
    site.analyse();
    assertThat(site.headlines("OPEN")).containsExactly("Dead string: S5");
    assertThat(site.findings("faults"))
        .singleElement()
        .satisfies(
            fault -> {
              assertThat(fault.getInt("stringsOut")).isEqualTo(1);
              assertThat(fault.getJsonArray("strings").getString(0)).isEqualTo("S5");
            });
    String evidence =
        "?alarm="
            + site.alarms().stream()
                .filter(alarm -> alarm.getString("kind").equals("PV_FAULT"))
                .findFirst()
                .orElseThrow()
                .getInt("id");
    assertThat(
            api.get(site.path("chart" + evidence))
                .object()
                .getJsonArray("series")
                .getValuesAs((JsonObject one) -> one.getString("id")))
        .containsExactly("array:power", "array:expected", "array.i5", "array.i1");
    assertThat(
            new String(
                    api.download(
                        site.path(
                            "chart/values.csv?series=array.i5&series=array.i1&from=2025-05-06T12:00&to=2025-05-06T12:30")),
                    StandardCharsets.UTF_8)
                .lines())
        .hasSize(3)
        .last()
        .asString()
        .startsWith("2025-05-06T12:15:00Z,0,");
    assertThat(
            api.get(site.path("chart?plot=scatter&series=poa&series=array.pac"))
                .object()
                .getJsonArray("series")
                .getJsonObject(0)
                .getJsonArray("xs"))
        .hasSize(3 * 96);
    assertThat(api.get(site.path("chart?series=nothing")).problem(404)).contains("nothing");
    assertThat(api.get(site.path("chart?series=poa&from=1990-01-01&to=2025-01-01")).problem(400))
        .contains("11 years");
    TestSite other = new BuiltSite("not-that-site", PLACE).array("array", built).register(api);
    assertThat(api.get(other.path("chart" + evidence)).status()).isEqualTo(404);

    site.upload(plant.csv(at(6), at(8)));
    site.analyse();
    assertThat(site.headlines("OPEN")).isEmpty();
  }

  @Test
  void hoursAtNoPowerAreCurtailmentByTheSignalOrByAnEnteredSpan() {
    BuiltArray built =
        from(BuiltArray.FIXED, 8, 5 + 10 / 24.0, 5 + 14 / 24.0, BuiltArray.limited(0));
    TestSite told =
        new BuiltSite("told-to-stop", PLACE)
            .array("array", built, Sensor.POA, Sensor.VOLTAGE, Sensor.LIMIT)
            .analysed(api);
    assertThat(told.findings("faults")).isEmpty();
    assertThat(told.findings("fault-classes"))
        .filteredOn(one -> one.getString("state").equals("CURTAILED"))
        .hasSize(16);
    assertThat(number(losses(told), "curtailmentKwh"))
        .isCloseTo(built.curtailedKwh(), withinPercentage(5));
    assertThat(
            number(
                api.get(told.path("performance/indicators?by=MONTH")).list().get(0),
                "availability"))
        .isEqualTo(1);

    TestSite untold =
        new BuiltSite("stopped", PLACE)
            .array("array", built, Sensor.POA, Sensor.VOLTAGE)
            .analysed(api);
    assertThat(untold.findings("faults")).hasSize(1);
    int id =
        api.post(
                untold.path("curtailments"),
                "{\"from\": \"2025-05-06T10:00\", \"to\": \"2025-05-06T14:00\"}")
            .object()
            .getInt("id");
    untold.analyse();
    assertThat(untold.findings("faults")).isEmpty();
    assertThat(api.get(untold.path("curtailments")).list()).hasSize(1);
    assertThat(number(losses(untold), "curtailmentKwh"))
        .isCloseTo(built.curtailedKwh(), withinPercentage(5));
    assertThat(api.send("DELETE", untold.path("curtailments/" + id), "").status()).isEqualTo(204);
    untold.analyse();
    assertThat(untold.findings("faults")).hasSize(1);
  }

  @Test
  void theRevenueMeterSaysWhatWasDeliveredAndItsDriftIsAnAlarm() {
    BuiltArray built = from(ROOF, 26, 0, 0, Injected.NOTHING);
    double[] countKwh = new double[built.timesMs().length];
    for (int i = 1; i < countKwh.length; i++) {
      countKwh[i] =
          countKwh[i - 1]
              + (built.timesMs()[i] < at(18) ? 0.98 : 0.92)
                  * (built.samples().get(i - 1).acW() + built.samples().get(i).acW())
                  / 8000;
    }
    BuiltSite plant =
        new BuiltSite("revenue-meter", PLACE)
            .array("array", built, Sensor.POA)
            .sensor(
                "meter",
                "",
                "ENERGY_COUNTER",
                "kWh",
                new Series(built.timesMs(), countKwh).map(kwh -> 5000 + kwh))
            .with("role", "REVENUE_METER");
    TestSite site = plant.register(api);
    site.upload(plant.csv(0, at(18)));
    site.analyse();
    JsonObject month = api.get(site.path("performance/indicators?by=MONTH")).list().get(0);
    assertThat(number(month, "meteredKwh") / number(month, "energyKwh"))
        .isCloseTo(0.98, within(0.002));
    assertThat(number(losses(site), "acLossesKwh"))
        .isCloseTo(0.02 * number(month, "energyKwh"), withinPercentage(10));
    assertThat(site.headlines()).isEmpty();

    site.upload(plant.csv(at(18), at(26)));
    site.analyse();
    assertThat(site.headlines("OPEN"))
        .containsExactly(
            "The revenue meter counts 92 % of the inverters’ energy, against a usual 98 %");
    assertThat(
            number(
                api.get(site.path("performance/indicators?by=MONTH")).list().get(0), "meteredKwh"))
        .isCloseTo(countKwh[countKwh.length - 1], withinPercentage(0.1));
  }

  @Test
  void aStringThatIsAddedFromADateLeavesTheDaysBeforeAlone() {
    PvArray larger = new PvArray(10, 3, 400, 25, 180, OptionalDouble.empty());
    TestSite site =
        new BuiltSite("extended", PLACE)
            .array("array", from(ROOF, 24, 0, 0, Injected.NOTHING), Sensor.POA)
            .analysed(api);
    String past = site.path("performance/indicators?to=2025-05-25");
    List<JsonObject> before = api.get(past).list();
    JsonObject stored = api.get("sites/extended").object();
    Function<String, String> changedOn =
        date ->
            JSON.createObjectBuilder(stored)
                .add(
                    "installations",
                    JSON.createArrayBuilder()
                        .add(
                            JSON.createObjectBuilder(BuiltSite.nameplate("array", larger))
                                .add("changedOn", date)))
                .build()
                .toString();
    assertThat(api.put("sites/extended", changedOn.apply("2099-01-01")).problem(400))
        .contains("changedOn", "not in the future");
    api.put("sites/extended", changedOn.apply("2025-05-25")).object();
    JsonObject changed = api.put("sites/extended", changedOn.apply("2025-05-25")).object();
    assertThat(changed.getJsonArray("installations").getJsonObject(0).getJsonArray("earlier"))
        .hasSize(1);
    assertThat(api.put("sites/extended", changed.toString()).object()).isEqualTo(changed);
    site.upload(
        new BuiltSite("extended", PLACE)
            .array("array", from(larger, 30, 0, 0, Injected.NOTHING), Sensor.POA)
            .csv(at(24), at(30)));
    site.analyse();
    assertThat(api.get(past).list()).isEqualTo(before);
    assertThat(site.findings("faults")).isEmpty();
    assertThat(api.get(site.path("performance/indicators?from=2025-05-25")).list())
        .hasSize(6)
        .allSatisfy(
            day ->
                assertThat(number(day, "performanceRatio"))
                    .isCloseTo(number(before.get(0), "performanceRatio"), within(0.05)));
  }

  @Test
  void aStalledTrackerAndADarkPlaneAreNamedFromPowerAlone() {
    TestSite tracker =
        new BuiltSite("stalled", PLACE)
            .array("array", from(BuiltArray.TRACKER, 24, 20, 24, BuiltArray.stalled(30)))
            .analysed(api);
    assertThat(tracker.findings("faults"))
        .extracting(one -> one.getString("kind"))
        .containsExactly("TRACKER_STALLED");
    assertThat(tracker.headlines("OPEN"))
        .singleElement()
        .asString()
        .matches("Tracker stalled at \\d+° west");
    TestSite roof =
        new BuiltSite("east-west", PLACE)
            .array(
                "array",
                from(
                    BuiltArray.eastWest(30),
                    36,
                    28,
                    36,
                    BuiltArray.strings(string -> string < 2 ? 0 : 1)))
            .analysed(api);
    assertThat(roof.headlines("OPEN"))
        .singleElement()
        .asString()
        .endsWith("in the plane that faces east (90°)");
  }

  @Test
  void oneFileFeedsATownWhoseHomesWitnessEachOtherAndSeeNothingOfEachOther() {
    Location town = new Location(-29.1, 26.2, ZoneId.of("UTC"));
    BuiltSite file = new BuiltSite("town", town);
    List<TestSite> homes = new ArrayList<>();
    for (int home = 0; home < 6; home++) {
      double left = home == 0 ? 0.86 : 1;
      BuiltArray built =
          BuiltArray.of(
              new PvArray(14, 1, 400, 20 + 3 * home, 5 * home, OptionalDouble.empty()),
              new SimulatedSky(town, 0.3, 5, home),
              FIRST,
              30,
              BuiltArray.between(
                  town,
                  FIRST.plusDays(25),
                  FIRST.plusDays(30),
                  BuiltArray.strings(string -> left)));
      file.array("home" + home, built);
      homes.add(
          new BuiltSite("town-" + home, town)
              .sharingLight()
              .array("home" + home, built)
              .register(api));
    }
    assertThat(
            api.post("imports?wait=true", file.csv())
                .object()
                .getJsonArray("sites")
                .getValuesAs(JsonObject.class))
        .hasSize(6)
        .allMatch(site -> site.getInt("stored") == 30 * 96);
    homes.forEach(TestSite::analyse);
    assertThat(homes).filteredOn(home -> !home.headlines().isEmpty()).containsExactly(homes.get(0));
    Api owner = api.asNewPerson("town-owner", "MANAGER", "town-0");
    assertThat(owner.get("alarms").body()).doesNotContainPattern("(town-|home)[1-5]");
    assertThat(owner.post("imports?wait=true", file.csv()).object().getJsonArray("sites"))
        .hasSize(1);
    assertThat(owner.post("imports?wait=true&sites=town-0,town-1", file.csv()).status())
        .isEqualTo(403);

    new BuiltSite("town-twin", town)
        .array("home1", from(ROOF, 1, 0, 0, Injected.NOTHING))
        .register(api);
    assertThat(api.post("imports?wait=true", file.csv()).problem(400))
        .contains("home1.pac", "town-1", "town-twin");
  }

  @Test
  void aSheetTakesStringsTrackersAndSeveralSensorsOfOneQuantity() {
    api.post(
            "site-sheets",
"""
name,latitude,longitude,zone,pricePerKwh,currency,customer,installation,modulesPerString,strings,modulePowerW,tilt,maxAngle,planes,AC_POWER,AC power 2,STRING_CURRENT
Sheet park,31,-8,UTC,0.1,EUR,Atlas,One,20,3,400,0,55,,p1 | kW,p2 | kW,inv1.i{01..3} | A
Sheet park,31,-8,UTC,0.1,EUR,Atlas,Two,20,,400,,,"15/90 x 2, 15/270 x 3",p3 | kW,,
""")
        .object();
    JsonObject site = api.get("sites/sheet-park").object();
    assertThat(site.getString("customer")).isEqualTo("Atlas");
    assertThat(site.getJsonArray("installations").toString())
        .contains("\"tracker\":{\"maxAngle\":55", "\"azimuth\":270.0,\"strings\":3");
    assertThat(
            site.getJsonArray("sensors")
                .getValuesAs(
                    (JsonObject one) -> one.getString("column") + one.getString("string", "")))
        .containsExactly(
            "p1", "p2", "inv1.i01inv1.i01", "inv1.i02inv1.i02", "inv1.i03inv1.i03", "p3");
  }

  @Test
  void aCounterStartsAnewWithASwappedInverter() {
    BuiltArray built = from(ROOF, 12, 0, 0, Injected.NOTHING);
    double[] countKwh = new double[built.timesMs().length];
    double totalKwh = 0;
    for (int i = 1; i < countKwh.length; i++) {
      double stepKwh = built.samples().get(i).acW() / 4000;
      totalKwh += stepKwh;
      countKwh[i] = built.timesMs()[i] == at(6.125) ? 91_000 : countKwh[i - 1] + stepKwh;
    }
    BuiltSite plant =
        new BuiltSite("swapped", PLACE)
            .array("array", built)
            .sensor(
                "counter", "array", "ENERGY_COUNTER", "kWh", new Series(built.timesMs(), countKwh));
    TestSite site = plant.register(api);
    api.put(
            "sites/swapped",
            api.get("sites/swapped")
                .body()
                .replace("\"tilt\"", "\"inverter\":\"B2\",\"changedOn\":\"2025-05-07\",\"tilt\""))
        .object();
    site.upload(plant.csv());
    site.analyse();
    assertThat(site.headlines()).isEmpty();
    assertThat(site.findings("daily").stream().mapToDouble(day -> number(day, "energyKwh")).sum())
        .isCloseTo(totalKwh, withinPercentage(1));
  }

  @Test
  void stringCurrentsAndAVoltageAreEnoughToNameAStringThatStaysDead() {
    BuiltArray built =
        from(BuiltArray.FIXED, 12, 5, 12, BuiltArray.strings(string -> string == 0 ? 0 : 1));
    BuiltSite plant =
        new BuiltSite("currents-alone", PLACE)
            .array("array", built, Sensor.POA, Sensor.VOLTAGE, Sensor.STRINGS);
    TestSite site = plant.register(api);
    assertThat(api.send("DELETE", site.path("sensors/array.pac"), "").status()).isEqualTo(204);
    site.upload(plant.csv());
    site.analyse();
    assertThat(site.headlines()).containsExactly("Dead string: S1");
  }

  @Test
  void aSitesLimitInKilowattsHoldsAllItsInverters() {
    BuiltSite plant = new BuiltSite("export-limit", PLACE);
    BuiltArray built = from(BuiltArray.FIXED, 8, 5.4, 6.7, BuiltArray.limited(0.3));
    IntStream.rangeClosed(1, 13)
        .forEach(number -> plant.array("inv" + number, built, Sensor.POA, Sensor.VOLTAGE));
    TestSite site =
        plant
            .sensor(
                "limit", "", "POWER_LIMIT", "kW", built.limitShare().map(share -> share * 13 * 105))
            .analysed(api);
    assertThat(site.headlines()).isEmpty();
    assertThat(number(losses(site), "curtailmentKwh"))
        .isCloseTo(13 * built.curtailedKwh(), withinPercentage(5));
    Visitor visitor = new Visitor(Product.shared().address());
    visitor.logIn("admin", Product.PASSWORD);
    assertThat(visitor.send("GET", "/site?site=export-limit&q=inv13").body())
        .contains("all 13, worst first", "The other 1", "installation=inv13\">inv13");
  }
}
