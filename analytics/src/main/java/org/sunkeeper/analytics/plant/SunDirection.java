package org.sunkeeper.analytics.plant;

import java.time.Instant;
import java.time.ZoneOffset;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;

/** The unit vector that points at the sun. */
public record SunDirection(double east, double north, double up) {
  private static final double DELTA_T_SECONDS = 69;

  /** By Grena's algorithm 3, which is made for 2010 to 2110 and leaves out refraction. */
  public static SunDirection at(Location location, long timeMs) {
    SolarPosition position =
        Grena3.calculateSolarPosition(
            Instant.ofEpochMilli(timeMs).atZone(ZoneOffset.UTC),
            location.latitude(),
            location.longitude(),
            DELTA_T_SECONDS);
    return towards(position.zenithAngle(), position.azimuth());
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
