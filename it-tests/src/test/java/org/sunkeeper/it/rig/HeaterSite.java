package org.sunkeeper.it.rig;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.TankSimulator;
import org.sunkeeper.analytics.readings.Days;

/** Simulated heaters as documents and files. */
public final class HeaterSite {
  public static final String FIGURES =
      """
      "tubeLengthMm": 1800, "tubes": 20, "tubeSpacingMm": 75, "tankMassKg": 160, "collectorAreaM2": 2.5, "tilt": 45\
      """;

  private HeaterSite() {}

  /** Heaters "a" and "b", with the columns "a", "b", "air" and "sun". */
  public static TestSite register(Api api, String key) {
    api.put(
            "sites/" + key,
            """
            {"name": "Two heaters", "latitude": 36, "longitude": 114, "zone": "Asia/Shanghai", "currency": "EUR", "pricePerKwh": 0.1,
             "installations": [{"key": "a", "type": "WATER_HEATER", #}, {"key": "b", "type": "WATER_HEATER", #}],
             "sensors": [
               {"key": "a", "installation": "a", "quantity": "TANK_TEMPERATURE", "unit": "C"},
               {"key": "b", "installation": "b", "quantity": "TANK_TEMPERATURE", "unit": "C"},
               {"key": "air", "quantity": "AIR_TEMPERATURE", "unit": "C"},
               {"key": "sun", "installation": "a", "quantity": "POA_IRRADIANCE", "unit": "W/m2"}]}
            """
                .replace("#", FIGURES))
        .object();
    return new TestSite(api, key);
  }

  public static List<String> rows(TankSimulator heater, Days days) {
    HeaterDay.Readings read = heater.run(days, 1);
    return IntStream.range(0, read.tankC().size())
        .mapToObj(
            i ->
                Instant.ofEpochMilli(read.tankC().timesMs()[i])
                    + ","
                    + read.tankC().values()[i]
                    + ","
                    + read.airC().values()[i]
                    + ","
                    + read.irradianceWM2().values()[i])
        .toList();
  }

  public static String csv(String tankColumn, List<String> rows) {
    return "time," + tankColumn + ",air,sun\n" + String.join("\n", rows);
  }

  /** With so many of each heater's nine figures. */
  public static String sheet(List<double[]> heaters, int figures) {
    StringBuilder text = new StringBuilder("name");
    Arrays.stream(Figure.values())
        .limit(figures)
        .forEach(one -> text.append(',').append(one.field()));
    for (int i = 0; i < heaters.size(); i++) {
      text.append("\nHeater ").append(i + 1);
      Arrays.stream(heaters.get(i))
          .limit(figures)
          .forEach(value -> text.append(',').append(Math.round(100 * value) / 100.0));
    }
    return text.append('\n').toString();
  }
}
