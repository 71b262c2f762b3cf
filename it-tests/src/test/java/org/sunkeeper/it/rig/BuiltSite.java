package org.sunkeeper.it.rig;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.BuiltArray;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/** A site of simulated arrays, with its document and its logger's file. All have the same times. */
public final class BuiltSite {
  private final String key;
  private final JsonObjectBuilder site = JSON.createObjectBuilder();
  private final List<JsonObject> arrays = new ArrayList<>();
  private final List<JsonObject> sensors = new ArrayList<>();
  private final Map<String, Series> columns = new LinkedHashMap<>();

  public BuiltSite(String key, Location location) {
    this.key = key;
    site.add("name", key)
        .add("latitude", location.latitude())
        .add("longitude", location.longitude())
        .add("zone", location.zone().getId())
        .add("currency", "EUR")
        .add("pricePerKwh", 0.1)
        .add("sharesLight", false);
  }

  public BuiltSite sharingLight() {
    site.add("sharesLight", true);
    return this;
  }

  /**
   * With its AC power as "name.pac", and the other sensors that are asked for. Those of the weather
   * are the site's.
   */
  public BuiltSite array(String name, BuiltArray built, BuiltArray.Sensor... wanted) {
    arrays.add(nameplate(name, built.plant().array()));
    sensor(name + ".pac", name, "AC_POWER", "kW", built.read(sample -> sample.acW() / 1000));
    for (BuiltArray.Sensor one : wanted) {
      switch (one) {
        case POA ->
            sensor(
                    "poa",
                    "",
                    "POA_IRRADIANCE",
                    "W/m2",
                    built.read(SimulatedInverter.Sample::poaWm2))
                .sensor(
                    "module_temperature",
                    "",
                    "MODULE_TEMPERATURE",
                    "C",
                    built.read(SimulatedInverter.Sample::moduleC));
        case GHI -> sensor("ghi", "", "GHI", "W/m2", built.sky(SimulatedSky.Weather::ghiWm2));
        case WIND ->
            sensor("wind", "", "WIND_SPEED", "m/s", built.sky(SimulatedSky.Weather::windMPerS));
        case LIMIT ->
            sensor(
                "power_limit",
                "",
                "POWER_LIMIT",
                "%",
                built.limitShare().map(share -> 100 * share));
        case VOLTAGE ->
            sensor(
                name + ".vdc",
                name,
                "DC_VOLTAGE",
                "V",
                built.read(SimulatedInverter.Sample::voltageV));
        case ANGLE ->
            sensor(
                name + ".angle",
                name,
                "TRACKER_ANGLE",
                "deg",
                built.read(SimulatedInverter.Sample::angleDeg));
        case STRINGS ->
            IntStream.range(0, built.plant().array().strings())
                .forEach(
                    at ->
                        sensor(
                                name + ".i" + (at + 1),
                                name,
                                "DC_CURRENT",
                                "A",
                                built.read(sample -> sample.stringsA()[at]))
                            .with("string", "S" + (at + 1)));
      }
    }
    return this;
  }

  public static JsonObject nameplate(String name, PvArray array) {
    JsonObjectBuilder fields =
        JSON.createObjectBuilder()
            .add("key", name)
            .add("type", "PV_ARRAY")
            .add("modulesPerString", array.modulesPerString())
            .add("strings", array.strings())
            .add("modulePowerW", array.modulePowerW())
            .add("tilt", array.tilt())
            .add("azimuth", array.azimuth());
    array.inverterLimitW().ifPresent(limitW -> fields.add("inverterLimitW", limitW));
    SingleAxisTracker tracker = array.mounting().tracker();
    if (tracker != null) {
      fields.add(
          "tracker",
          JSON.createObjectBuilder(
              Map.of(
                  "axisAzimuth",
                  tracker.axisAzimuth(),
                  "maxAngle",
                  tracker.maxAngle(),
                  "groundCoverRatio",
                  tracker.groundCoverRatio(),
                  "backtracking",
                  tracker.backtracking())));
    }
    if (!array.mounting().planes().isEmpty()) {
      fields.add(
          "planes",
          JSON.createArrayBuilder(
              array.mounting().planes().stream()
                  .map(
                      part ->
                          Map.of(
                              "tilt",
                              part.plane().tilt(),
                              "azimuth",
                              part.plane().azimuth(),
                              "strings",
                              part.strings()))
                  .toList()));
    }
    return fields.build();
  }

  /** The first of a name stays. */
  public BuiltSite sensor(String name, String owner, String quantity, String unit, Series values) {
    if (columns.putIfAbsent(name, values) == null) {
      sensors.add(
          JSON.createObjectBuilder(
                  Map.of("key", name, "installation", owner, "quantity", quantity, "unit", unit))
              .build());
    }
    return this;
  }

  /** A field of the sensor that was added last. */
  public BuiltSite with(String field, String value) {
    sensors.add(
        JSON.createObjectBuilder(sensors.remove(sensors.size() - 1)).add(field, value).build());
    return this;
  }

  public TestSite register(Api api) {
    api.put(
            "sites/" + key,
            JSON.createObjectBuilder(site.build())
                .add("installations", JSON.createArrayBuilder(arrays))
                .add("sensors", JSON.createArrayBuilder(sensors))
                .build()
                .toString())
        .object();
    return new TestSite(api, key);
  }

  /** Registered, filled and analysed. */
  public TestSite analysed(Api api) {
    TestSite made = register(api);
    made.upload(csv());
    made.analyse();
    return made;
  }

  public String csv() {
    return csv(0, Long.MAX_VALUE);
  }

  public String csv(long fromMs, long toMs) {
    Series first = columns.values().iterator().next();
    StringBuilder text = new StringBuilder("time," + String.join(",", columns.keySet()));
    for (int i = first.indexFrom(fromMs); i < first.indexFrom(toMs); i++) {
      text.append('\n').append(Instant.ofEpochMilli(first.timesMs()[i]));
      for (Series column : columns.values()) {
        text.append(',')
            .append(
                Double.isNaN(column.values()[i])
                    ? ""
                    : BigDecimal.valueOf(Math.round(column.values()[i] * 1000), 3).toPlainString());
      }
    }
    return text.toString();
  }
}
