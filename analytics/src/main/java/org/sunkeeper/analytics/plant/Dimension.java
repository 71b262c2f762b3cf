package org.sunkeeper.analytics.plant;

import java.util.List;

/**
 * The units of one kind of quantity: the symbol of the one that loggers mostly use, and then all.
 * The first of those is the base unit, which analyses work in.
 */
enum Dimension {
  IRRADIANCE("W/m2", Unit.of("W/m2", 1), Unit.of("kW/m2", 1e3)),
  POWER("W", Unit.of("W", 1), Unit.of("kW", 1e3), Unit.of("MW", 1e6)),
  VOLTAGE("V", Unit.of("V", 1)),
  CURRENT("A", Unit.of("A", 1)),
  ENERGY("Wh", Unit.of("Wh", 1), Unit.of("kWh", 1e3), Unit.of("MWh", 1e6)),
  TEMPERATURE("C", Unit.of("C", 1), new Unit("F", 5.0 / 9, -160.0 / 9), new Unit("K", 1, -273.15)),
  VOLUME_FLOW(
      "l/s",
      Unit.of("m3/s", 1),
      Unit.of("l/s", 1e-3),
      Unit.of("m3/h", 1.0 / 3600),
      Unit.of("l/min", 1e-3 / 60),
      Unit.of("l/h", 1e-3 / 3600)),
  MASS_FLOW("kg/s", Unit.of("kg/s", 1), Unit.of("kg/h", 1.0 / 3600)),
  SPEED("m/s", Unit.of("m/s", 1)),
  DEPTH("mm", Unit.of("mm", 1)),
  FRACTION("1", Unit.of("1", 1)),
  /** A per cent is of the inverter's own limit, so it stays as it is. */
  LIMIT("%", Unit.of("W", 1), Unit.of("kW", 1e3), Unit.of("MW", 1e6), Unit.of("%", 1)),
  ANGLE("deg", Unit.of("deg", 1));

  private final String usual;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Unit> units;

  Dimension(String usual, Unit... units) {
    this.usual = usual;
    this.units = List.of(units);
  }

  List<Unit> units() {
    return units;
  }

  Unit usualUnit() {
    return units.stream().filter(unit -> unit.symbol().equals(usual)).findFirst().orElseThrow();
  }
}
