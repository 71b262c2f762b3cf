package org.sunkeeper.ejb.demo;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;

/** A simulated site of the demo. */
record DemoSite(
    String key,
    String name,
    Location location,
    double cloudiness,
    double pricePerKwh,
    List<DemoArray> arrays) {

  static final List<DemoSite> FLEET =
      List.of(
          new DemoSite(
              "warehouse",
              "Seville warehouse",
              new Location(37.39, -5.98, ZoneId.of("Europe/Madrid")),
              0.15,
              0.14,
              List.of(
                  new DemoArray(
                      "east",
                      "East roof",
                      array(20, 6, 410, 25, 165),
                      120,
                      0,
                      List.of(
                          new DemoArray.Fault(-41.5, -38.6, FaultClass.stringsOut(1)),
                          DemoArray.Fault.since(-5.55, FaultClass.stringsOut(2)))),
                  new DemoArray(
                      "west", "West roof", array(20, 4, 410, 25, 195), 120, 0, List.of()))),
          new DemoSite(
              "school",
              "Nicosia school",
              new Location(35.17, 33.36, ZoneId.of("Asia/Nicosia")),
              0.2,
              0.27,
              List.of(
                  new DemoArray(
                      "roof",
                      "Gym roof",
                      array(10, 1, 380, 30, 180),
                      90,
                      0,
                      List.of(
                          new DemoArray.Fault(-11.5, -8.6, FaultClass.modulesOut(1)),
                          DemoArray.Fault.since(-3.5, FaultClass.modulesOut(3)))))),
          new DemoSite(
              "farm",
              "Almería farm",
              new Location(36.84, -2.46, ZoneId.of("Europe/Madrid")),
              0.1,
              0.12,
              List.of(
                  new DemoArray(
                      "field",
                      "Dusty field",
                      array(8, 4, 330, 30, 180),
                      120,
                      0.003,
                      List.of(new DemoArray.Fault(-6.56, -4.4, FaultClass.OUTAGE))))),
          new DemoSite(
              "clinic",
              "Réunion clinic",
              new Location(-21.11, 55.53, ZoneId.of("Indian/Reunion")),
              0.35,
              0.21,
              List.of(
                  new DemoArray(
                      "carport",
                      "New carport",
                      array(10, 1, 425, 20, 0),
                      8,
                      0,
                      List.of(new DemoArray.Fault(-3.6, -3.38, FaultClass.modulesOut(4)))))));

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
              .add("azimuth", nameplate.azimuth()));
      for (DemoSensor sensor : DemoSensor.values()) {
        sensors.add(
            JSON.createObjectBuilder()
                .add("key", sensor.keyAt(array))
                .add("installation", array.key())
                .add("quantity", sensor.name())
                .add("unit", Quantity.valueOf(sensor.name()).units().get(0).symbol()));
      }
    }
    return JSON.createObjectBuilder()
        .add("name", name)
        .add("latitude", location.latitude())
        .add("longitude", location.longitude())
        .add("zone", location.zone().getId())
        .add("currency", "EUR")
        .add("pricePerKwh", pricePerKwh)
        .add("installations", installations)
        .add("sensors", sensors)
        .build();
  }
}
