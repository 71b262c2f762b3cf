package org.sunkeeper.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** The small synthetic inputs of the shared cases, each on a roof in Berlin. */
class OutputIT {
  private static final String COUNTER = sensor("energy", "ENERGY_COUNTER", "kWh", "");
  private static final String POWER = sensor("power", "AC_POWER", "W", "");
  private static final String SUN = sensor("sun", "POA_IRRADIANCE", "W/m2", "");

  private final Api admin = Product.shared().admin();

  private static String sensor(String key, String quantity, String unit, String more) {
    return "{\"key\": \"%s\", \"installation\": \"array\", \"quantity\": \"%s\", \"unit\": \"%s\"%s}"
        .formatted(key, quantity, unit, more);
  }

  private TestSite register(String key, int kilowatts, String... sensors) {
    admin
        .put(
            "sites/" + key,
            """
            {"name": "%s", "latitude": 52.5, "longitude": 13.4, "zone": "Europe/Berlin", "currency": "EUR", "pricePerKwh": 0.1,
             "installations": [{"key": "array", "type": "PV_ARRAY", "modulesPerString": 10, "strings": %d, "modulePowerW": 400, "tilt": 30, "azimuth": 180}],
             "sensors": [%s]}
            """
                .formatted(key, kilowatts / 4, String.join(",", sensors)))
        .object();
    return new TestSite(admin, key);
  }

  private TestSite analysed(String key, String file, int kilowatts, String... sensors)
      throws IOException {
    TestSite site = register(key, kilowatts, sensors);
    admin
        .upload(
            site.path("imports?wait=true"), Files.readAllBytes(SharedData.file("../cases/" + file)))
        .object();
    site.analyse();
    return site;
  }

  private static List<Double> energies(TestSite site) {
    return site.findings("daily").stream()
        .map(day -> Math.rint(10 * TestSite.number(day, "energyKwh")) / 10)
        .toList();
  }

  private static double total(TestSite site) {
    return site.findings("daily").stream()
        .mapToDouble(day -> TestSite.number(day, "energyKwh"))
        .sum();
  }

  private static List<JsonObject> sensorAlarms(TestSite site) {
    return site.alarms().stream()
        .filter(alarm -> alarm.getString("kind").equals("FAILED_SENSOR"))
        .toList();
  }

  private JsonObject mend(TestSite site) {
    String alarm = "alarms/" + sensorAlarms(site).get(0).getInt("id");
    admin.post(alarm + "/mend", "").object();
    assertThat(admin.post(alarm + "/mend", "").problem(409)).contains("no mend");
    site.analyse();
    return admin.get(alarm).object();
  }

  @Test
  void aCountersGlitchesAreFlaggedAndCostNothing() throws IOException {
    TestSite low = analysed("count-low", "count_lower_twice.csv", 4, COUNTER);
    TestSite high = analysed("count-high", "count_high_all_night.csv", 4, COUNTER);

    assertThat(energies(low)).containsExactly(3.5);
    assertThat(low.readings("energy")).filteredOn(one -> one.containsKey("flag")).hasSize(2);
    assertThat(energies(high)).containsExactly(1.6, 1.4);
    assertThat(high.readings("energy")).filteredOn(one -> one.containsKey("flag")).hasSize(7);
  }

  @Test
  void theServerHasTheLibrariesForJsonAndOldWorkbooks() throws IOException {
    TestSite xls = register("old-workbook", 4, POWER);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      Sheet sheet = workbook.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("time");
      sheet.getRow(0).createCell(1).setCellValue("power");
      sheet.createRow(1).createCell(0).setCellValue("2025-06-18 11:00");
      sheet.getRow(1).createCell(1).setCellValue(2400);
      workbook.write(file);
    }
    admin.upload(xls.path("imports?wait=true"), file.toByteArray()).object();
    TestSite json = register("portal-json", 4, POWER);
    json.upload("[{\"time\": \"2025-06-18 11:00\", \"power\": 2400}]");

    assertThat(xls.readings("power")).singleElement().asString().contains("2400");
    assertThat(json.readings("power")).isEqualTo(xls.readings("power"));
  }

  @Test
  void aChangeOfUnitIsNamedAndMendedWithoutLosingThePast() throws IOException {
    TestSite site = analysed("count-unit", "count_changes_unit.csv", 4, COUNTER);
    assertThat(energies(site)).containsExactly(10.0);
    assertThat(sensorAlarms(site))
        .singleElement()
        .asString()
        .contains("unit does not seem to be kWh", "Set its unit to Wh");

    assertThat(mend(site).getString("state")).isEqualTo("RECOVERED");

    assertThat(energies(site)).containsExactly(10.0);
  }

  @Test
  void totalsAreBookedOnTheirOwnDaysAndMonths() throws IOException {
    TestSite gap = analysed("count-gap", "count_misses_a_day.csv", 4, COUNTER);
    TestSite months =
        analysed("months", "monthly_totals.csv", 4, sensor("energy", "INTERVAL_ENERGY", "kWh", ""));

    assertThat(total(gap)).isCloseTo(100, within(1e-3));
    assertThat(gap.findings("daily"))
        .extracting(day -> day.getBoolean("estimated"))
        .containsExactly(false, false, true, true, false);
    assertThat(admin.get(months.path("performance/indicators?by=MONTH")).list())
        .extracting(month -> Math.round(TestSite.number(month, "energyKwh")))
        .containsExactly(310L, 450L, 420L, 520L);
    assertThat(
            energies(
                analysed(
                    "by-date",
                    "count_by_date.csv",
                    4,
                    COUNTER,
                    sensor("day", "INTERVAL_ENERGY", "kWh", ""))))
        .containsExactly(10.0, 20.0, 5.0, 15.0);
  }

  @Test
  void aReadingAfterALongGapFillsItAsIfAllHadComeAtOnce() {
    TestSite site = register("long-gap", 4, COUNTER);
    site.upload("time,energy\n2025-02-01 00:00,1000\n2025-02-02 00:00,1005");
    site.analyse();

    site.upload("time,energy\n2025-06-01 00:00,2205");
    site.analyse();

    assertThat(site.findings("daily")).hasSize(120);
    assertThat(total(site)).isCloseTo(1205, within(1e-3));
  }

  @Test
  void aReversedSignIsNoOutageAndIsTurnedWithOneClick() throws IOException {
    TestSite site = analysed("reversed", "power_negative.csv", 4, POWER, SUN);
    assertThat(site.findings("faults")).isEmpty();
    assertThat(site.findings("daily")).isEmpty();

    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/alarm?id=" + sensorAlarms(site).get(0).getInt("id"))
          .logIn("admin", Product.PASSWORD)
          .sees("Its sign is reversed")
          .looksRight("alarm-mend")
          .press("alarm:mend")
          .sees("The readings have recovered");
    }

    assertThat(energies(site)).containsExactly(16.7);
    assertThat(admin.get("sites/reversed").body()).contains("\"factor\":-1");
  }

  @Test
  void aWrappedRegisterIsTheSensorsFault() throws IOException {
    TestSite site = analysed("wraps", "power_wraps.csv", 8, POWER, SUN);
    assertThat(site.findings("faults")).isEmpty();
    assertThat(site.findings("daily").get(0).getBoolean("partial")).isTrue();

    assertThat(mend(site).getString("state")).isEqualTo("RECOVERED");

    assertThat(energies(site)).containsExactly(33.4);
  }

  @Test
  void whatWasLoggedCounts() throws IOException {
    TestSite late =
        analysed(
            "late", "one_inverter_starts_late.csv", 4, POWER, sensor("other", "AC_POWER", "W", ""));
    TestSite zeros = analysed("zeros", "false_zeros_beside_count.csv", 4, POWER, SUN, COUNTER);

    assertThat(total(late)).isCloseTo(11.85, within(1e-3));
    assertThat(late.findings("daily").get(0).getBoolean("partial")).isTrue();
    assertThat(energies(zeros)).containsExactly(16.7);
    assertThat(zeros.findings("faults")).isEmpty();
    assertThat(sensorAlarms(zeros))
        .extracting(alarm -> alarm.getString("subject"))
        .containsExactly("power");
    assertThat(
            energies(
                analysed(
                    "changes",
                    "power_only_changes.csv",
                    4,
                    sensor("power", "AC_POWER", "W", ", \"sends\": \"CHANGES\""))))
        .containsExactly(6.7);
  }

  @Test
  void aNewSensorHidesNothingAndDcIsLabelled() throws IOException {
    String amounts = sensor("energy", "INTERVAL_ENERGY", "Wh", "");
    TestSite site = register("added", 4, amounts, SUN);
    StringBuilder file = new StringBuilder("time,energy,sun\n");
    for (int hour = 0; hour < 24 * 12; hour++) {
      double sunWm2 = 900 * Math.max(0, Math.sin((hour % 24 - 5) * Math.PI / 15));
      file.append(
          "%s,%d,%d\n"
              .formatted(
                  LocalDate.of(2025, 6, 1).atStartOfDay().plusHours(hour),
                  hour / 24 == 8 ? 0 : Math.round(3.4 * sunWm2),
                  Math.round(sunWm2)));
    }
    site.upload(file.toString());
    site.analyse();
    List<JsonObject> days = site.findings("daily");
    List<JsonObject> faults = site.findings("faults");
    assertThat(faults).hasSize(1);

    register("added", 4, amounts, SUN, sensor("power", "DC_POWER", "W", "")).analyse();

    assertThat(site.findings("daily"))
        .extracting(day -> day.get("energyKwh"))
        .isEqualTo(days.stream().map(day -> day.get("energyKwh")).toList());
    assertThat(site.findings("faults"))
        .extracting(fault -> fault.get("start"))
        .containsExactly(faults.get(0).get("start"));
    assertThat(site.alarms())
        .filteredOn(alarm -> alarm.getString("kind").equals("PV_FAULT"))
        .extracting(alarm -> alarm.getString("state"))
        .containsExactly("RECOVERED");

    site.upload(
        "time,power,sun\n"
            + "2025-06-14 11:00,2900,800\n"
            + "2025-06-14 12:00,3200,880\n"
            + "2025-06-14 13:00,3300,900");
    site.analyse();

    assertThat(site.findings("daily"))
        .hasSize(13)
        .last()
        .extracting(day -> day.getString("side"))
        .isEqualTo("DC");
    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/pv-array?site=added&installation=array")
          .logIn("admin", Product.PASSWORD)
          .sees("partly DC")
          .sees("One day has no AC reading")
          .looksRight("array-partly-dc")
          .open("/performance?site=added")
          .sees("kWh DC")
          .looksRight("performance-partly-dc");
    }
  }
}
