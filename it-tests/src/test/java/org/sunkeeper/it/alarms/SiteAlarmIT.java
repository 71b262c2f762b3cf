package org.sunkeeper.it.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.RecentSite;
import org.sunkeeper.it.rig.TestSite;

/** Three simulated arrays of 3 kW, with injected outages. */
class SiteAlarmIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final List<String> ARRAYS = List.of("array", "east", "west");

  private final TestSite site = new TestSite(ADMIN, "three-roofs");

  private JsonObject register(String more) {
    String array =
        """
        {"key": "KEY", "name": "Roof <KEY>", "type": "PV_ARRAY", "modulesPerString": 10, "strings": 1, "modulePowerW": 300, "tilt": 10, "azimuth": 180}\
        """;
    String sensor =
        """
        {"key": "KEY", "installation": "KEY", "quantity": "DC_POWER", "unit": "W"}\
        """;
    return ADMIN
        .put(
            "sites/three-roofs",
            """
            {"name": "Three roofs", "latitude": 0.3, "longitude": 32.6, "zone": "Africa/Kampala", "currency": "USD", "pricePerKwh": 0.12, %s
             "installations": [%s],
             "sensors": [%s, {"key": "poa", "quantity": "POA_IRRADIANCE", "unit": "W/m2"}, {"key": "module", "quantity": "MODULE_TEMPERATURE", "unit": "C"}]}
            """
                .formatted(more, forEachArray(array), forEachArray(sensor)))
        .object();
  }

  private static String forEachArray(String json) {
    return ARRAYS.stream().map(key -> json.replace("KEY", key)).collect(Collectors.joining(","));
  }

  private static PvSamples off(PvSamples samples, int day, int fromHour, int toHour) {
    return Simulated.scaled(samples, RecentSite.at(day, fromHour), RecentSite.at(day, toHour), 0);
  }

  private void send(String array, PvSamples samples) {
    site.upload(RecentSite.csv(samples).replaceFirst("power", array));
    site.analyse();
  }

  private List<JsonObject> faultAlarms() {
    return site.alarms().stream()
        .filter(alarm -> alarm.getString("kind").equals("PV_FAULT"))
        .toList();
  }

  @Test
  void oneInverterThatIsSilentForADayBesideLiveOnesRaisesAnAlarm() {
    String document = register("").toString();
    ADMIN.put("sites/one-silent", document.replace("three-roofs", "one-silent")).object();
    TestSite other = new TestSite(ADMIN, "one-silent");
    for (String array : ARRAYS) {
      other.upload(
          RecentSite.csv(RecentSite.healthy(-4, array.equals("west") ? -1 : 0))
              .replaceFirst("power", array));
    }
    other.analyse();

    assertThat(other.alarms())
        .extracting(alarm -> alarm.getString("subject") + " " + alarm.getString("state"))
        .containsExactly("west OPEN");
  }

  @Test
  void smallAndRecurringLossesAreListedAndAnOutageOfAllIsOneAlarm() throws Exception {
    assertThat(register("").isNull("alarmFloor")).isTrue();
    PvSamples dead =
        Simulated.scaled(RecentSite.healthy(-9, 0), RecentSite.at(-1, 11), Long.MAX_VALUE, 0);
    PvSamples tripping = dead;
    for (int day = -8; day < -3; day++) {
      tripping = off(tripping, day, 9, 10);
    }

    send("array", tripping);
    int id = faultAlarms().get(0).getInt("id");
    send("east", off(dead, -3, 9, 10));
    send("west", dead);

    assertThat(faultAlarms())
        .singleElement()
        .satisfies(
            alarm -> {
              assertThat(alarm.getInt("id")).isEqualTo(id);
              assertThat(alarm.getString("headline")).isEqualTo("Outage at all 3 arrays");
              assertThat(alarm.getString("start")).isEqualTo(RecentSite.time(-1, 11));
              assertThat(number(alarm, "lostMoney"))
                  .isCloseTo(3 * number(site.findings("faults").get(5), "lostMoney"), within(0.05));
            });
    assertThat(site.findings("patterns"))
        .singleElement()
        .satisfies(
            pattern -> {
              assertThat(pattern.getInt("count")).isEqualTo(5);
              assertThat(number(pattern, "moneyPerYear"))
                  .isCloseTo(number(pattern, "lostMoney") * 365 / 9, within(0.01));
            });

    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/alarm?id=" + id)
          .logIn("admin", Product.PASSWORD)
          .sees("Still affected")
          .looksRight("site-alarm")
          .click("Roof <east>")
          .sees("Alarm " + id)
          .open("/pv-array?site=three-roofs&installation=east")
          .sees("No alarm: too small to be worth a visit.")
          .sees("from 0.30 USD (2.5 kWh)")
          .open("/pv-array?site=three-roofs&installation=array")
          .sees("5 recurring episodes")
          .sees("scaled up to a year");

      for (String array : ARRAYS) {
        ADMIN
            .post(
                site.path("installations/" + array + "/fault-answers"),
                "{\"at\": \"%s\", \"answer\": \"DISMISSED\"}".formatted(RecentSite.time(-1, 12)))
            .object();
      }
      browser
          .open("/admin/site?site=three-roofs")
          .type("editor:alarmFloor", "0.01")
          .press("editor:save")
          .sees("Installations");
      site.analyse();
      assertThat(faultAlarms())
          .extracting(alarm -> alarm.getString("subject") + " " + alarm.getString("state"))
          .containsExactly("east RECOVERED", " WITHDRAWN");
      browser.open("/admin/models?q=three").sees("Withdrawn alarms").looksRight("models");
      assertThat(browser.text("#models tbody td.number")).contains("1", "in 9 days");
    }
    assertThat(number(register(""), "alarmFloor")).isEqualTo(0.01);
    assertThat(register("\"alarmFloor\": null,").isNull("alarmFloor")).isTrue();
  }
}
