package org.sunkeeper.ejb.demo;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.TankSimulator;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** The demo's simulated water heaters. One has lost its vacuum. */
final class DemoHeaters {
  static final String KEY = "hostel";
  static final String AIR = "air";

  private static final Location LOCATION = new Location(25.04, 102.71, ZoneId.of("Asia/Shanghai"));
  private static final int HISTORY_DAYS = 50;
  private static final int FAILS_ON_DAY = -14;
  private static final int STEP_MINUTES = 5;

  private static final List<Heater> HEATERS =
      List.of(
          new Heater("kitchen", "Kitchen heater", 18, 9.8, 9.8),
          new Heater("showers", "Shower block", 30, 9.5, 17),
          new Heater("laundry", "Laundry heater", 24, 10.3, 10.3));

  private record Heater(String key, String name, int tubes, double soundWM3K, double laterWM3K) {
    int massKg() {
      return 8 * tubes;
    }

    double areaM2() {
      return tubes / 8.0;
    }
  }

  private DemoHeaters() {}

  static JsonObject document() {
    JsonArrayBuilder heaters = JSON.createArrayBuilder();
    JsonArrayBuilder sensors =
        JSON.createArrayBuilder().add(DemoSite.sensor(AIR, Quantity.AIR_TEMPERATURE, "C"));
    for (Heater one : HEATERS) {
      heaters.add(
          JSON.createObjectBuilder()
              .add("key", one.key)
              .add("name", one.name)
              .add("type", "WATER_HEATER")
              .add("tubeLengthMm", 1800)
              .add("tubes", one.tubes)
              .add("tubeSpacingMm", 75)
              .add("tankMassKg", one.massKg())
              .add("collectorAreaM2", one.areaM2())
              .add("tilt", 45));
      sensors.add(
          DemoSite.sensor(one.key + "-tank", Quantity.TANK_TEMPERATURE, "C")
              .add("installation", one.key));
      sensors.add(
          DemoSite.sensor(one.key + "-sun", Quantity.POA_IRRADIANCE, "W/m2")
              .add("installation", one.key));
    }
    return DemoSite.heading("Kunming hostel", LOCATION, 0.11)
        .add("installations", heaters)
        .add("sensors", sensors)
        .build();
  }

  /** Hands over each sensor's readings after the newest one. */
  static void simulate(
      Instant firstStart,
      Optional<Instant> newest,
      Instant now,
      BiConsumer<String, Series> logger) {
    LocalDate origin = LOCATION.dateOf(firstStart.toEpochMilli());
    long fromMs = newest.map(time -> time.toEpochMilli() + 1).orElse(0L);
    long nowMs = now.toEpochMilli();
    for (Heater one : HEATERS) {
      HeaterDay.Readings read =
          new TankSimulator(
                  LOCATION,
                  one.massKg(),
                  one.areaM2(),
                  date ->
                      date.isBefore(origin.plusDays(FAILS_ON_DAY)) ? one.soundWM3K : one.laterWM3K,
                  one.key.hashCode())
              .run(new Days(origin.minusDays(HISTORY_DAYS), LOCATION.dateOf(nowMs)), STEP_MINUTES);
      Map.of(
              AIR,
              read.airC(),
              one.key + "-tank",
              read.tankC(),
              one.key + "-sun",
              read.irradianceWM2())
          .forEach((sensor, series) -> logger.accept(sensor, series.between(fromMs, nowMs)));
    }
  }
}
