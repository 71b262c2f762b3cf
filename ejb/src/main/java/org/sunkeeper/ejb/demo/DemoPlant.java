package org.sunkeeper.ejb.demo;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.SingleAxisTracker;
import org.sunkeeper.ejb.plant.Surface;

/**
 * The demo's simulated plant of 1.2 MWp: twelve inverters on trackers, with eight measured strings
 * each and a revenue meter.
 */
final class DemoPlant {
  static final String KEY = "park";
  static final String METER = "meter";

  private static final Location LOCATION = new Location(38.88, -6.97, ZoneId.of("Europe/Madrid"));
  private static final PvArray ARRAY =
      new PvArray(25, 8, 500, 0, 180, OptionalDouble.of(90_000))
          .on(new Mounting(List.of(), new SingleAxisTracker(0, 180, 55, 0.35, true)));
  private static final int INVERTERS = 12;
  private static final int HISTORY_DAYS = 12;
  private static final long STEP_MS = Duration.ofMinutes(15).toMillis();
  private static final double METERED_SHARE = 0.982;

  private DemoPlant() {}

  private static String key(int inverter) {
    return String.format(Locale.ROOT, "inv%02d", inverter);
  }

  static JsonObject document() {
    JsonArrayBuilder arrays = JSON.createArrayBuilder();
    JsonArrayBuilder sensors =
        JSON.createArrayBuilder()
            .add(DemoSite.sensor(METER, Quantity.AC_POWER, "kW").add("role", "REVENUE_METER"))
            .add(DemoSite.sensor("poa", Quantity.POA_IRRADIANCE, "W/m2"))
            .add(DemoSite.sensor("module", Quantity.MODULE_TEMPERATURE, "C"))
            .add(DemoSite.sensor("wind", Quantity.WIND_SPEED, "m/s"))
            .add(DemoSite.sensor("limit", Quantity.POWER_LIMIT, "%"));
    for (int inverter = 1; inverter <= INVERTERS; inverter++) {
      String key = key(inverter);
      arrays.add(
          JSON.createObjectBuilder()
              .add("key", key)
              .add("name", "Inverter " + inverter)
              .add("type", "PV_ARRAY")
              .add("modulesPerString", ARRAY.modulesPerString())
              .add("strings", ARRAY.strings())
              .add("modulePowerW", ARRAY.modulePowerW())
              .add("tilt", 0)
              .add("inverterLimitW", ARRAY.inverterLimitW().orElseThrow())
              .add("tracker", JSON.createObjectBuilder().add("maxAngle", 55))
              .add(Surface.COST, 90));
      Stream.concat(
              Stream.of(
                  DemoSite.sensor(key + ".pac", Quantity.AC_POWER, "kW"),
                  DemoSite.sensor(key + ".vac", Quantity.AC_VOLTAGE, "V"),
                  DemoSite.sensor(key + ".status", Quantity.STATUS_CODE, "1"),
                  DemoSite.sensor(key + ".angle", Quantity.TRACKER_ANGLE, "deg")),
              IntStream.rangeClosed(1, ARRAY.strings())
                  .mapToObj(
                      string ->
                          DemoSite.sensor(key + ".i" + string, Quantity.DC_CURRENT, "A")
                              .add("string", "String " + string)))
          .forEach(sensor -> sensors.add(sensor.add("installation", key)));
    }
    return DemoSite.heading("Badajoz solar park", LOCATION, 0.07)
        .add("customer", "Utility plants")
        .add("installations", arrays)
        .add("sensors", sensors)
        .build();
  }

  /** Days count from the midnight before the demo's first start. */
  private static SimulatedInverter.Injected injected(int inverter, double day) {
    return new SimulatedInverter.Injected(
        string ->
            inverter == 7 && string == 4 && day > -2.55
                ? 0
                : inverter == 3 && string == 1 && day > -7 ? 0.85 : 1,
        inverter == 11 && day > -2 ? -40 : Double.NaN,
        day >= -4.5 && day < -4.5 + 4 / 24.0 ? 0.2 : 1);
  }

  /** Hands over each sensor's readings after the newest one. */
  static void simulate(
      Instant firstStart,
      Optional<Instant> newest,
      Instant now,
      BiConsumer<String, Series> logger) {
    Instant origin = LOCATION.startOf(LOCATION.dateOf(firstStart.toEpochMilli()));
    long[] timesMs =
        LongStream.iterate(
                newest
                    .map(time -> time.plusMillis(STEP_MS))
                    .orElse(origin.minus(Duration.ofDays(HISTORY_DAYS)))
                    .toEpochMilli(),
                timeMs -> timeMs <= now.toEpochMilli(),
                timeMs -> timeMs + STEP_MS)
            .toArray();
    SimulatedSky sky = new SimulatedSky(LOCATION, 0.1, 17, 0);
    Map<String, double[]> columns = new LinkedHashMap<>();
    Function<String, double[]> column =
        key -> columns.computeIfAbsent(key, one -> new double[timesMs.length]);
    for (int i = 0; i < timesMs.length; i++) {
      SimulatedSky.Weather weather = sky.at(timesMs[i]);
      column.apply("wind")[i] = weather.windMPerS();
      for (int inverter = 1; inverter <= INVERTERS; inverter++) {
        String key = key(inverter);
        SimulatedInverter.Injected injected =
            injected(inverter, (timesMs[i] - origin.toEpochMilli()) / 86_400_000.0);
        SimulatedInverter.Sample sample =
            new SimulatedInverter(ARRAY, inverter).at(weather, injected);
        column.apply(METER)[i] += METERED_SHARE * sample.acW() / 1000;
        column.apply("poa")[i] = sample.poaWm2();
        column.apply("module")[i] = sample.moduleC();
        column.apply("limit")[i] = 100 * injected.limitShare();
        column.apply(key + ".pac")[i] = sample.acW() / 1000;
        column.apply(key + ".vac")[i] = 398 + sample.acW() / 9000;
        column.apply(key + ".angle")[i] = sample.angleDeg();
        column.apply(key + ".status")[i] =
            sample.acW() == 0 ? 2 : sample.acW() < 0.98 * sample.unheldW() ? 5 : 4;
        for (int string = 0; string < ARRAY.strings(); string++) {
          column.apply(key + ".i" + (string + 1))[i] = sample.stringsA()[string];
        }
      }
    }
    columns.forEach((key, values) -> logger.accept(key, new Series(timesMs, values)));
  }
}
