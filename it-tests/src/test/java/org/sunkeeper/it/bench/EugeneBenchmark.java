package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** A measured module against its recorded washes, with the file uploaded as it is. */
class EugeneBenchmark {
  private static final String SITE =
      """
      {"name": "Eugene", "latitude": 44.05, "longitude": -123.07, "zone": "Etc/GMT+8", "currency": "USD", "pricePerKwh": 0.12,
       "installations": [{"key": "array", "type": "PV_ARRAY", "modulesPerString": 1, "strings": 1, "modulePowerW": 43.7, "tilt": 44, "azimuth": 180}],
       "sensors": [
         {"key": "power", "installation": "array", "quantity": "DC_POWER", "unit": "W"},
         {"key": "Voltageatmax", "installation": "array", "quantity": "DC_VOLTAGE", "unit": "V"},
         {"key": "dcurrent", "installation": "array", "quantity": "DC_CURRENT", "unit": "A"},
         {"key": "irradiance", "quantity": "POA_IRRADIANCE", "unit": "W/m2"},
         {"key": "mod_temp", "quantity": "MODULE_TEMPERATURE", "unit": "C"},
         {"key": "precipitation", "quantity": "RAIN_COUNTER", "unit": "mm"}]}
      """;

  @Test
  void foundAndMissed() {
    TestSite site = new TestSite(Product.shared().admin(), "eugene");
    site.api().put("sites/eugene", SITE).object();
    site.upload(String.join("\n", SharedData.lines("pv/eugene.csv")));
    site.analyse();
    List<JsonObject> others = new ArrayList<>(site.findings("cleanings"));
    List<LocalDate> washes =
        SharedData.lines("pv/eugene_washes.csv").stream()
            .skip(1)
            .map(line -> LocalDate.parse(line.split(",")[1].substring(0, 10)))
            .toList();

    Report.table("eugene.csv against its recorded washes", "Recorded wash", "Found within a day");
    List<LocalDate> found = new ArrayList<>();
    for (LocalDate wash : washes) {
      List<JsonObject> near =
          others.stream()
              .filter(one -> Math.abs(ChronoUnit.DAYS.between(wash, date(one))) <= 1)
              .toList();
      others.removeAll(near);
      near.forEach(one -> found.add(wash));
      Report.row(
          wash,
          near.isEmpty()
              ? "missed"
              : near.stream().map(EugeneBenchmark::describe).collect(Collectors.joining("; ")));
    }
    others.forEach(one -> Report.row("none", describe(one)));

    assertThat(found).as("the one wash that stands out").contains(LocalDate.of(2013, 8, 14));
  }

  private static LocalDate date(JsonObject cleaning) {
    return OffsetDateTime.parse(cleaning.getString("time")).toLocalDate();
  }

  private static String describe(JsonObject cleaning) {
    return "%s, %s, %s"
            .formatted(date(cleaning), cleaning.getString("cause"), cleaning.getString("method"))
        + (cleaning.isNull("ratioAfter")
            ? ""
            : Report.format(
                ", %+.1f %%",
                100 * (number(cleaning, "ratioAfter") - number(cleaning, "ratioBefore"))));
  }
}
