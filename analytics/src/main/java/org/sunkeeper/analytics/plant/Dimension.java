package org.sunkeeper.analytics.plant;

import java.util.List;

/** The units of one kind of quantity. The first is the base unit, which analyses work in. */
enum Dimension {
  IRRADIANCE(Unit.of("W/m2", 1), Unit.of("kW/m2", 1e3)),
  POWER(Unit.of("W", 1), Unit.of("kW", 1e3), Unit.of("MW", 1e6)),
  VOLTAGE(Unit.of("V", 1)),
  CURRENT(Unit.of("A", 1)),
  ENERGY(Unit.of("Wh", 1), Unit.of("kWh", 1e3), Unit.of("MWh", 1e6)),
  TEMPERATURE(Unit.of("C", 1), new Unit("F", 5.0 / 9, -160.0 / 9), new Unit("K", 1, -273.15)),
  VOLUME_FLOW(Unit.of("m3/s", 1), Unit.of("l/s", 1e-3), Unit.of("m3/h", 1.0 / 3600)),
  MASS_FLOW(Unit.of("kg/s", 1)),
  SPEED(Unit.of("m/s", 1)),
  DEPTH(Unit.of("mm", 1)),
  FRACTION(Unit.of("1", 1));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Unit> units;

  Dimension(Unit... units) {
    this.units = List.of(units);
  }

  List<Unit> units() {
    return units;
  }
}
