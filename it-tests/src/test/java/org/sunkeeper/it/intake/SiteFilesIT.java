package org.sunkeeper.it.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class SiteFilesIT {
  private final Api admin = Product.shared().admin();

  private TestSite site(String key, String sensors) {
    admin
        .put(
            "sites/" + key,
            """
            {"name": "=Files", "latitude": 48, "longitude": 11, "zone": "Europe/Berlin", "currency": "EUR", "pricePerKwh": 0.1,
             "installations": [{"key": "array", "name": "=Roof", "type": "PV_ARRAY", "modulesPerString": 10, "strings": 1, "modulePowerW": 400, "tilt": 35, "azimuth": 180}],
             "sensors": [%s]}\
            """
                .formatted(sensors.replace('\'', '"')))
        .object();
    return new TestSite(admin, key);
  }

  private static List<Double> values(List<JsonObject> list, String name) {
    return list.stream().map(one -> TestSite.number(one, name)).toList();
  }

  @Test
  void aCountersDipIsFlaggedAndItsDayHasTheRightEnergy() {
    TestSite site = site("counter", "{'key': 'e', 'quantity': 'ENERGY_COUNTER', 'unit': 'kWh'}");
    site.upload("time,e\n2024-06-01 12:00,13057.2\n2024-06-01 12:15,0\n2024-06-01 12:30,13057.4");
    site.analyse();

    assertThat(site.readings("e"))
        .extracting(one -> one.getString("flag", ""))
        .containsExactly("", "COUNTER_DIP", "");
    assertThat(values(site.findings("daily"), "energyKwh")).containsExactly(0.2);
  }

  @Test
  void aVendorsEnergyByIntervalAddsUpToItsFilesTotal() {
    List<String> lines = SharedData.lines("exports/enphase_custom_report.csv");
    TestSite site =
        site(
            "intervals",
            "{'key': 'e', 'quantity': 'INTERVAL_ENERGY', 'unit': 'Wh', 'column': 'Energy Produced"
                + " (Wh)'}");
    admin.post(site.path("imports?wait=true&zone=UTC%2B1"), String.join("\n", lines)).object();
    site.analyse();

    assertThat(values(site.findings("daily"), "energyKwh").stream().mapToDouble(one -> one).sum())
        .isCloseTo(
            lines.stream().skip(1).mapToDouble(line -> Double.parseDouble(line.split(",")[1])).sum()
                / 1000,
            within(0.001));
  }

  @Test
  void aLevelSensorInDecemberGivesAPlausibleRatio() {
    TestSite site =
        site(
            "level",
            "{'key': 'p', 'quantity': 'DC_POWER', 'unit': 'W'}, {'key': 'ghi', 'quantity': 'GHI',"
                + " 'unit': 'W/m2'}");
    StringBuilder file = new StringBuilder("time,p,ghi");
    for (int quarter = 0; quarter < 92; quarter++) {
      Instant time = Instant.parse("2024-12-15T00:00:00Z").plusSeconds(900L * quarter);
      SunDirection sun = SunDirection.at(new Location(48, 11, ZoneOffset.UTC), time.toEpochMilli());
      double beam = sun.up() > 0 ? 1050 * Math.exp(-0.11 / sun.up()) : 0;
      double sky = 110 * Math.sqrt(Math.max(0, sun.up()));
      file.append(
          "\n"
              + time
              + ","
              + Math.round(
                  4 * 0.9 * (beam * Math.max(0, sun.cosineTo(SunDirection.towards(35, 180))) + sky))
              + ","
              + Math.round(beam * sun.up() + sky));
    }
    site.upload(file.toString());
    site.analyse();

    assertThat(values(site.findings("daily"), "performanceRatio"))
        .singleElement(InstanceOfAssertFactories.DOUBLE)
        .isBetween(0.8, 1.0);
    assertThat(site.findings("faults")).isEmpty();
  }

  @Test
  void anExportIsImportedAgainAsDuplicatesAndKeepsTextAsText() throws Exception {
    TestSite site =
        site(
            "exported",
            "{'key': 'a', 'quantity': 'AC_POWER', 'unit': 'kW', 'column': 'P', 'deviceColumn':"
                + " 'unit', 'device': '1'}, {'key': 'b', 'quantity': 'AC_POWER', 'unit': 'kW',"
                + " 'column': 'P', 'deviceColumn': 'unit', 'device': '2'}");
    site.upload(
        "time,unit,P\n"
            + "2024-10-27T02:30+02:00,1,1.234\n"
            + "2024-10-27T02:30+01:00,1,0.000012345678\n"
            + "2024-10-27T02:30+01:00,2,-950");
    site.analyse();

    for (String file : List.of("readings.csv", "readings.xlsx")) {
      JsonObject counts =
          admin
              .upload(site.path("imports?wait=true"), admin.download(site.path("exports/" + file)))
              .object();
      assertThat(Stream.of("stored", "duplicates", "conflicts", "rejected").map(counts::getInt))
          .as(file)
          .containsExactly(0, 3, 0, 0);
    }
    assertThat(admin.get(site.path("exports/findings.csv")).body())
        .contains("array,'=Roof,energy,2024-10-27");
    assertThat(admin.download(site.path("exports/findings.xlsx"))).startsWith('P', 'K');
  }

  @Test
  void anImportIsUndoneWithWhatItReplaced() {
    TestSite site = site("undoing", "{'key': 'p', 'quantity': 'AC_POWER', 'unit': 'W'}");
    int first = site.upload("time,p\n2024-06-01 12:00,1\n2024-06-01 12:15,2").getInt("import");
    int second =
        admin
            .post(
                site.path("imports?wait=true&replace=true"),
                "time,p\n2024-06-01 12:15,9\n2024-06-05 12:00,9")
            .object()
            .getInt("import");
    site.analyse();

    assertThat(admin.send("DELETE", site.path("imports/" + first), "").problem(409))
        .contains("Undo that one first");
    assertThat(admin.send("DELETE", site.path("imports/" + second), "").status()).isEqualTo(204);
    site.analyse();
    assertThat(values(site.readings("p"), "value")).containsExactly(1.0, 2.0);
    assertThat(site.findings("daily")).hasSize(1);
    assertThat(admin.send("DELETE", site.path("imports/" + second), "").problem(409))
        .contains("undone already");
    admin.send("DELETE", site.path("imports/" + first), "");
    assertThat(site.readings("p")).isEmpty();
  }

  @Test
  void aSiteRemembersItsDateOrderAndAnArchivedOneTakesNoReadings() {
    TestSite site = site("archiving", "{'key': 'p', 'quantity': 'AC_POWER', 'unit': 'W'}");
    String document = admin.get("sites/archiving").body();
    admin
        .put("sites/archiving", document.replace("\"dateOrder\":\"\"", "\"dateOrder\":\"MDY\""))
        .object();
    site.upload("time,p\n03/04/2024 12:00,1");
    admin.put("sites/archiving", document.replace("ACTIVE", "ARCHIVED")).object();

    assertThat(admin.post(site.path("readings"), "[]").problem(409)).contains("archived");
    assertThat(site.readings("p"))
        .extracting(one -> one.getString("time"))
        .containsExactly("2024-03-04T12:00:00+01:00");
  }

  @Test
  void sitesAreRegisteredFromASheetAllOrNone() {
    String sheet =
        """
        Name;Latitude;Longitude;Price per kWh;Currency;Zone;Installation;Modules per string;Strings;Module power (W);Tilt;Azimuth;AC power
        Bulk one;48,123;11,6;0,18;EUR;Europe/Berlin;Barn;12;2;400;30;180;Pac 1 | kW
        Bulk one;;;;;;Shed;10;1;400;20;135;Pac 2
        Bulk two;37,4;-6;0,1;EUR;Europe/Madrid;;10;1;400;35;180;
        """;

    assertThat(admin.post("site-sheets", sheet.replace(";35;", ";135;")).problem(400))
        .contains("line 4", "Tilt must be from 0 to 90");
    assertThat(admin.get("sites/bulk-one").status()).isEqualTo(404);
    assertThat(admin.post("site-sheets", sheet).object().get("registered"))
        .hasToString("[\"bulk-one\",\"bulk-two\"]");
    assertThat(admin.get("sites/bulk-one").body())
        .contains("48.123", "\"unit\":\"kW\",\"column\":\"Pac 1\"", "\"key\":\"shed\"");
    assertThat(Product.shared().anonymous().get("openapi.json").object().getJsonObject("paths"))
        .containsKey("/site-sheets");
  }
}
