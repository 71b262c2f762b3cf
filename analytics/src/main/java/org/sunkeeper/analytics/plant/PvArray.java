package org.sunkeeper.analytics.plant;

import java.util.OptionalDouble;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/**
 * The nameplate of a PV array. Angles are in degrees, with the azimuth clockwise from north. They
 * are those of the first of several planes, or of a tracker's axis.
 */
public record PvArray(
    int modulesPerString,
    int strings,
    double modulePowerW,
    double tilt,
    double azimuth,
    OptionalDouble inverterLimitW,
    @Internal Mounting mounting) {

  /** In one fixed plane. */
  public PvArray(
      int modulesPerString,
      int strings,
      double modulePowerW,
      double tilt,
      double azimuth,
      OptionalDouble inverterLimitW) {
    this(
        modulesPerString, strings, modulePowerW, tilt, azimuth, inverterLimitW, Mounting.ONE_PLANE);
  }

  @Internal
  public PvArray on(Mounting other) {
    return new PvArray(
        modulesPerString, strings, modulePowerW, tilt, azimuth, inverterLimitW, other);
  }

  @Internal
  public boolean isOnePlane() {
    return mounting.equals(Mounting.ONE_PLANE);
  }

  @Internal
  public Facing facing() {
    SingleAxisTracker tracker = mounting.tracker();
    if (tracker != null) {
      return Facing.tracking(tracker);
    }
    return mounting.planes().isEmpty() ? Facing.fixed(normal()) : Facing.of(mounting.planes());
  }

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
