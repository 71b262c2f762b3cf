package org.sunkeeper.analytics.solar;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * Where the sun stands, without refraction, which lifts it by half a degree at the horizon.
 *
 * @param azimuthDegrees clockwise from north
 */
public record SunPosition(double zenithDegrees, double azimuthDegrees) {
  /** Terrestrial time less UT. An error of a minute in it moves the sun by under 0.001°. */
  private static final double DELTA_T_SECONDS = 69;

  /** The library's Grena 3 miscounts the days before this, and so is up to 0.8° off. */
  private static final long GRENA_FROM_MS = Instant.parse("2000-03-01T00:00:00Z").toEpochMilli();

  /**
   * By Grena's algorithm 3, and before March 2000 by NREL's slower Solar Position Algorithm (SPA).
   * Within 0.02° of pvlib's SPA from 1980 to 2099.
   */
  public static SunPosition at(double latitudeDegrees, double longitudeDegrees, long timeMs) {
    ZonedDateTime time = Instant.ofEpochMilli(timeMs).atZone(ZoneOffset.UTC);
    SolarPosition position =
        timeMs >= GRENA_FROM_MS
            ? Grena3.calculateSolarPosition(
                time, latitudeDegrees, longitudeDegrees, DELTA_T_SECONDS)
            : SPA.calculateSolarPosition(
                time, latitudeDegrees, longitudeDegrees, 0, DELTA_T_SECONDS);
    return new SunPosition(position.zenithAngle(), position.azimuth());
  }
}
