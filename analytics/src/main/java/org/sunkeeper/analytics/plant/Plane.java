package org.sunkeeper.analytics.plant;

import org.sunkeeper.analytics.Internal;

/** A fixed plane. Angles are in degrees, with the azimuth clockwise from north. */
@Internal
public record Plane(double tilt, double azimuth) {
  public static final Plane HORIZONTAL = new Plane(0, 180);

  public static Plane of(PvArray array) {
    return new Plane(array.tilt(), array.azimuth());
  }

  public SunDirection normal() {
    return SunDirection.towards(tilt, azimuth);
  }

  /** The angle between the two normals. */
  public double degreesTo(Plane other) {
    return Math.toDegrees(Math.acos(Math.min(1, normal().cosineTo(other.normal()))));
  }

  /** To 5°, which is all that a fit can tell. */
  public Plane rounded() {
    return new Plane(5 * Math.rint(tilt / 5), 5 * Math.rint(azimuth / 5) % 360);
  }

  /** Leaned further east and north, which is well defined for a horizontal plane too. */
  Plane leaned(double eastDegrees, double northDegrees) {
    double east = tilt * Math.sin(Math.toRadians(azimuth)) + eastDegrees;
    double north = tilt * Math.cos(Math.toRadians(azimuth)) + northDegrees;
    return new Plane(
        Math.min(90, Math.hypot(east, north)),
        (Math.toDegrees(Math.atan2(east, north)) + 360) % 360);
  }
}
