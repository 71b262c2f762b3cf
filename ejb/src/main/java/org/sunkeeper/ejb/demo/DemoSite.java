package org.sunkeeper.ejb.demo;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.plant.Surface;

/** A simulated site of the demo. It has a rain gauge if it has rainy days. */
record DemoSite(
    String key,
    String name,
    Location location,
    double cloudiness,
    double pricePerKwh,
    List<Integer> rainDays,
    List<DemoArray> arrays) {
  private static final String PUMP = "pump";
  private static final String ELECTRICAL = "depot";
  private static final String BLIND = "barns";

  static final List<DemoSite> FLEET =
      List.of(
          new DemoSite(
              "warehouse",
              "Seville warehouse",
              new Location(37.39, -5.98, ZoneId.of("Europe/Madrid")),
              0.15,
              0.14,
              List.of(),
              List.of(
                  new DemoArray(
                      "east",
                      "East roof",
                      array(20, 6, 410, 25, 165),
                      120,
                      new DemoArray.Dust(0.002, 60, List.of(-88, -52)),
                      List.of(
                          new DemoArray.Fault(-41.5, -38.6, FaultClass.stringsOut(1)),
                          DemoArray.Fault.since(-5.55, FaultClass.stringsOut(2)))),
                  new DemoArray(
                      "west",
                      "West roof",
                      array(20, 4, 410, 25, 195),
                      120,
                      new DemoArray.Dust(0.0025, 25, List.of(-88, -52, -20)),
                      List.of()))),
          new DemoSite(
              "school",
              "Nicosia school",
              new Location(35.17, 33.36, ZoneId.of("Asia/Nicosia")),
              0.2,
              0.27,
              List.of(),
              List.of(
                  new DemoArray(
                      "roof",
                      "Gym roof",
                      array(10, 1, 380, 30, 180),
                      90,
                      new DemoArray.Dust(0.0015, 12, List.of(-62)),
                      List.of(
                          new DemoArray.Fault(-11.5, -8.6, FaultClass.modulesOut(1)),
                          DemoArray.Fault.since(-3.5, FaultClass.modulesOut(3)))))),
          new DemoSite(
              "farm",
              "Almería farm",
              new Location(36.84, -2.46, ZoneId.of("Europe/Madrid")),
              0.1,
              0.12,
              List.of(-70, -69),
              List.of(
                  new DemoArray(
                      "field",
                      "Dusty field",
                      array(16, 8, 330, 30, 180),
                      120,
                      new DemoArray.Dust(0.003, 40, List.of(-96, -40)),
                      List.of(new DemoArray.Fault(-6.56, -4.4, FaultClass.OUTAGE))))),
          new DemoSite(
              "clinic",
              "Réunion clinic",
              new Location(-21.11, 55.53, ZoneId.of("Indian/Reunion")),
              0.35,
              0.21,
              List.of(),
              List.of(
                  new DemoArray(
                      "carport",
                      "New carport",
                      array(10, 1, 425, 20, 0),
                      8,
                      new DemoArray.Dust(0, 30, List.of()),
                      List.of(new DemoArray.Fault(-3.6, -3.38, FaultClass.modulesOut(4)))))),
          new DemoSite(
              ELECTRICAL,
              "Évora depot",
              new Location(38.57, -7.91, ZoneId.of("Europe/Lisbon")),
              0.15,
              0.16,
              List.of(),
              List.of(
                  new DemoArray(
                      "hall",
                      "Hall roof",
                      array(12, 3, 400, 30, 180),
                      13,
                      new DemoArray.Dust(0, 30, List.of()),
                      List.of(DemoArray.Fault.since(-3, FaultClass.HIGH_RESISTANCE))))),
          new DemoSite(
              BLIND,
              "Lucca barns",
              new Location(43.84, 10.5, ZoneId.of("Europe/Rome")),
              0.2,
              0.22,
              List.of(),
              List.of(
                  new DemoArray(
                      "north",
                      "Hay barn",
                      array(10, 2, 380, 30, 180),
                      40,
                      new DemoArray.Dust(0, 30, List.of()),
                      List.of(new DemoArray.Fault(-15, -9, FaultClass.stringsOut(1)))),
                  new DemoArray(
                      "south",
                      "Stable",
                      array(12, 1, 380, 30, 175),
                      40,
                      new DemoArray.Dust(0, 30, List.of()),
                      List.of()))),
          new DemoSite(
              PUMP,
              "Sahel water pump",
              new Location(14.5, -4.2, ZoneId.of("Africa/Bamako")),
              0.2,
              0.3,
              List.of(),
              List.of(
                  new DemoArray(
                      "panels",
                      "Pump panels",
                      array(3, 1, 250, 15, 180),
                      45,
                      new DemoArray.Dust(0, 2, List.of(-44, -39, -34, -29, -24, -19, -14)),
                      List.of()))));

  /** An off-grid pump, with a fast logger and no irradiance sensor. */
  boolean isPump() {
    return key.equals(PUMP);
  }

  private Set<DemoSensor> sensors() {
    if (key.equals(BLIND)) {
      return EnumSet.of(DemoSensor.DC_POWER);
    }
    Set<DemoSensor> sensors =
        isPump()
            ? EnumSet.of(DemoSensor.DC_VOLTAGE, DemoSensor.DC_CURRENT)
            : EnumSet.of(DemoSensor.DC_POWER, DemoSensor.POA_IRRADIANCE);
    sensors.add(DemoSensor.MODULE_TEMPERATURE);
    if (key.equals(ELECTRICAL)) {
      sensors.addAll(EnumSet.of(DemoSensor.DC_VOLTAGE, DemoSensor.DC_CURRENT));
    }
    if (!rainDays.isEmpty()) {
      sensors.add(DemoSensor.RAIN);
    }
    return sensors;
  }

  private static PvArray array(
      int modulesPerString, int strings, double modulePowerW, double tilt, double azimuth) {
    return new PvArray(
        modulesPerString, strings, modulePowerW, tilt, azimuth, OptionalDouble.empty());
  }

  JsonObject document() {
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    for (DemoArray array : arrays) {
      PvArray nameplate = array.nameplate();
      installations.add(
          JSON.createObjectBuilder()
              .add("key", array.key())
              .add("name", array.name())
              .add("type", "PV_ARRAY")
              .add("modulesPerString", nameplate.modulesPerString())
              .add("strings", nameplate.strings())
              .add("modulePowerW", nameplate.modulePowerW())
              .add("tilt", nameplate.tilt())
              .add("azimuth", nameplate.azimuth())
              .add(Surface.COST, array.dust().cleaningCost()));
      for (DemoSensor sensor : sensors()) {
        sensors.add(
            JSON.createObjectBuilder()
                .add("key", sensor.keyAt(array))
                .add("installation", array.key())
                .add("quantity", sensor.name())
                .add("unit", Quantity.valueOf(sensor.name()).units().get(0).symbol()));
      }
    }
    return heading(name, location, pricePerKwh)
        .add("customer", "Small plants")
        .add("installations", installations)
        .add("sensors", sensors)
        .build();
  }

  static JsonObjectBuilder sensor(String key, Quantity quantity, String unit) {
    return JSON.createObjectBuilder()
        .add("key", key)
        .add("quantity", quantity.name())
        .add("unit", unit);
  }

  static JsonObjectBuilder heading(String name, Location location, double pricePerKwh) {
    return JSON.createObjectBuilder()
        .add("name", name)
        .add("latitude", location.latitude())
        .add("longitude", location.longitude())
        .add("zone", location.zone().getId())
        .add("region", location.zone().getId().split("/", -1)[0].replace("Indian", "Africa"))
        .add("currency", "EUR")
        .add("pricePerKwh", pricePerKwh);
  }
}
