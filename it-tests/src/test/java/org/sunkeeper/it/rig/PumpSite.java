package org.sunkeeper.it.rig;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.washes.Signal;
import org.sunkeeper.analytics.washes.SimulatedDay;
import org.sunkeeper.analytics.washes.SimulatedPlant;

/** The paper's case, simulated: a pump with voltage, current and module temperature every 10 s. */
public final class PumpSite {
  public static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);

  private static final SimulatedPlant PUMP =
      SimulatedPlant.pump(
          11,
          new Location(14.5, 0, ZoneOffset.UTC),
          new PvArray(4, 1, 155, 15, 180, OptionalDouble.empty()));

  private PumpSite() {}

  public static TestSite register(Api admin, String key) {
    admin
        .put(
            "sites/" + key,
            """
            {"name": "Pump", "latitude": 14.5, "longitude": 0, "zone": "UTC", "currency": "EUR", "pricePerKwh": 0.3,
             "installations": [{"key": "array", "type": "PV_ARRAY", "modulesPerString": 4, "strings": 1, "modulePowerW": 155, "tilt": 15, "azimuth": 180}],
             "sensors": [
               {"key": "volts", "installation": "array", "quantity": "DC_VOLTAGE", "unit": "V"},
               {"key": "amperes", "installation": "array", "quantity": "DC_CURRENT", "unit": "A"},
               {"key": "module", "installation": "array", "quantity": "MODULE_TEMPERATURE", "unit": "C"}]}
            """)
        .object();
    return new TestSite(admin, key);
  }

  /** The first is washed, and so is each one that many days later. */
  public static List<SimulatedDay> days(int count, int washedEveryDays) {
    return IntStream.range(0, count)
        .mapToObj(day -> PUMP.day(FIRST_DAY.plusDays(day), 10, day % washedEveryDays == 0 ? 1 : 0))
        .toList();
  }

  public static String csv(List<SimulatedDay> days) {
    StringBuilder text = new StringBuilder("time,volts,amperes,module\n");
    for (SimulatedDay day : days) {
      long[] timesMs = day.signals().voltageV().timesMs();
      for (int i = 0; i < timesMs.length; i++) {
        text.append(Instant.ofEpochMilli(timesMs[i]));
        for (Signal signal : Signal.values()) {
          text.append(',').append(Math.round(day.signals().of(signal).values()[i] * 1000) / 1000.0);
        }
        text.append('\n');
      }
    }
    return text.toString();
  }
}
