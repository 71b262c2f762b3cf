package org.sunkeeper.analytics.plant;

import java.util.OptionalDouble;

/** The nameplate of a PV array. Angles are in degrees, with the azimuth clockwise from north. */
public record PvArray(
    int modulesPerString,
    int strings,
    double modulePowerW,
    double tilt,
    double azimuth,
    OptionalDouble inverterLimitW) {

  public int modules() {
    return modulesPerString * strings;
  }

  public double ratedPowerW() {
    return modules() * modulePowerW;
  }

  /** Where the sun stands when it shines straight onto the modules. */
  public SunDirection normal() {
    return SunDirection.towards(tilt, azimuth);
  }
}
