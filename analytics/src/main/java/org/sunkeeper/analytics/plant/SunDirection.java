package org.sunkeeper.analytics.plant;

import org.sunkeeper.analytics.solar.SunPosition;

/** The unit vector that points at the sun. */
public record SunDirection(double east, double north, double up) {

  /** That of {@link SunPosition#at}, without refraction. */
  public static SunDirection at(Location location, long timeMs) {
    SunPosition position = SunPosition.at(location.latitude(), location.longitude(), timeMs);
    return towards(position.zenithDegrees(), position.azimuthDegrees());
  }

  /** The direction at an angle from the vertical, with the azimuth clockwise from north. */
  public static SunDirection towards(double zenithDegrees, double azimuthDegrees) {
    double zenith = Math.toRadians(zenithDegrees);
    double azimuth = Math.toRadians(azimuthDegrees);
    return new SunDirection(
        Math.sin(zenith) * Math.sin(azimuth),
        Math.sin(zenith) * Math.cos(azimuth),
        Math.cos(zenith));
  }

  public double cosineTo(SunDirection other) {
    return east * other.east + north * other.north + up * other.up;
  }
}
