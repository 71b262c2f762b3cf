package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;

/** Which sensor the cell temperature model starts from, best first. */
public enum Thermometer {
  MODULE,
  AIR,
  /** No sensor: the usual air temperature for the latitude and season. */
  NONE;

  static Thermometer of(CellTemperatureModel model) {
    return switch (model) {
      case MODULE -> MODULE;
      case AIR -> AIR;
      case NONE -> NONE;
    };
  }
}
