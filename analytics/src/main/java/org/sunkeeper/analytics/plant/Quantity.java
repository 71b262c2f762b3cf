package org.sunkeeper.analytics.plant;

import java.util.List;
import java.util.Optional;

/** What a sensor measures, and the range in base units that a working sensor can report. */
public enum Quantity {
  POA_IRRADIANCE(Dimension.IRRADIANCE, -50, 2000),
  GHI(Dimension.IRRADIANCE, -50, 2000),
  DNI(Dimension.IRRADIANCE, -50, 1500),
  DC_POWER(Dimension.POWER, -1e6, 2e9),
  AC_POWER(Dimension.POWER, -1e6, 2e9),
  DC_VOLTAGE(Dimension.VOLTAGE, -50, 2000),
  DC_CURRENT(Dimension.CURRENT, -50, 2e4),
  ENERGY_COUNTER(Dimension.ENERGY, 0, 1e14),
  INTERVAL_ENERGY(Dimension.ENERGY, -1e6, 1e11),
  AIR_TEMPERATURE(Dimension.TEMPERATURE, -70, 65),
  MODULE_TEMPERATURE(Dimension.TEMPERATURE, -70, 110),
  INLET_TEMPERATURE(Dimension.TEMPERATURE, -50, 650),
  OUTLET_TEMPERATURE(Dimension.TEMPERATURE, -50, 650),
  TANK_TEMPERATURE(Dimension.TEMPERATURE, -30, 130),
  COLLECTOR_TEMPERATURE(Dimension.TEMPERATURE, -70, 350),
  VOLUME_FLOW(Dimension.VOLUME_FLOW, -0.01, 10),
  MASS_FLOW(Dimension.MASS_FLOW, -10, 1e4),
  WIND_SPEED(Dimension.SPEED, 0, 100),
  RAIN(Dimension.DEPTH, 0, 1000),
  RAIN_COUNTER(Dimension.DEPTH, 0, 1e6),
  FOCUS(Dimension.FRACTION, 0, 1);

  private final Dimension dimension;
  private final double lowest;
  private final double highest;

  Quantity(Dimension dimension, double lowest, double highest) {
    this.dimension = dimension;
    this.lowest = lowest;
    this.highest = highest;
  }

  public List<Unit> units() {
    return dimension.units();
  }

  /** Finds a unit as people type it, such as "kw", "°C" or "W/m²". */
  public Optional<Unit> unit(String typed) {
    String symbol = typed.strip().replace("°", "").replace('²', '2').replace('³', '3');
    if (symbol.startsWith("mW")) {
      return Optional.empty(); // Milliwatts are not megawatts.
    }
    return units().stream().filter(unit -> unit.symbol().equalsIgnoreCase(symbol)).findFirst();
  }

  public boolean isPossible(double baseValue) {
    return baseValue >= lowest && baseValue <= highest;
  }

  /** Whether two such sensors on one installation measure parts of a whole, like two strings. */
  public boolean addsUp() {
    return dimension == Dimension.POWER
        || dimension == Dimension.CURRENT
        || dimension == Dimension.ENERGY;
  }
}
