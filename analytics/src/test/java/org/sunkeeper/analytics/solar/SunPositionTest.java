package org.sunkeeper.analytics.solar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.SunDirection;

class SunPositionTest {
  /** The expected angles are those of spa_python in pvlib 0.16.1. */
  @ParameterizedTest
  @CsvSource({
    "1980-01-02T20:00:00Z, 36.03, -114.92, 59.0945, 184.4078",
    "1983-03-21T07:30:00Z, 52.5, 13.4, 70.0365, 118.1655",
    "1991-09-23T02:00:00Z, -33.9, 151.2, 34.1953, 354.6003",
    "1999-03-20T15:00:00Z, 40.4, -3.7, 54.1015, 231.6034",
    "2000-02-29T12:00:00Z, 40.4, -3.7, 48.5519, 170.9734",
    "2000-03-01T12:00:00Z, 40.4, -3.7, 48.1687, 170.9758",
    "2016-12-21T20:00:00Z, 36.03, -114.92, 59.6903, 185.8115",
    "2024-06-21T23:30:00Z, 69.6, 18.9, 86.6377, 10.0029",
    "2050-10-05T06:00:00Z, 0.3, 32.6, 54.6856, 96.1281",
    "2099-12-30T14:00:00Z, -23.5, -46.6, 15.8175, 92.0359"
  })
  void agreesWithPvlibOnEveryDateThatAReadingMayCarry(
      Instant time, double latitude, double longitude, double zenith, double azimuth) {
    SunPosition sun = SunPosition.at(latitude, longitude, time.toEpochMilli());

    double cosApart =
        SunDirection.towards(sun.zenithDegrees(), sun.azimuthDegrees())
            .cosineTo(SunDirection.towards(zenith, azimuth));
    assertThat(Math.toDegrees(Math.acos(Math.min(1, cosApart)))).isLessThan(0.02);
  }
}
