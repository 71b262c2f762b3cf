package org.sunkeeper.analytics.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.Location;

class SilenceTest {
  private static final Location EQUATOR = new Location(0, 0, ZoneOffset.UTC);

  private static Instant hour(int hour) {
    return Instant.parse("2024-06-13T00:00:00Z").plus(Duration.ofHours(hour));
  }

  @ParameterizedTest
  @CsvSource({
    "18, 33, 4, false",
    "18, 35, 4, true",
    "8, 13, 4, true",
    "12, 59, 48, false",
    "12, 61, 48, true"
  })
  void theNightDoesNotCount(int sinceHour, int untilHour, int allowedHours, boolean silent) {
    assertThat(
            Silence.isLong(
                EQUATOR, hour(sinceHour), hour(untilHour), Duration.ofHours(allowedHours)))
        .isEqualTo(silent);
  }

  @ParameterizedTest
  @CsvSource({"18, 36, false", "18, 41, true", "12, 18, false", "6, 18, true"})
  void aDayOfSunIsNearlyAllOfIt(int sinceHour, int untilHour, boolean spans) {
    assertThat(Silence.spansADay(EQUATOR, hour(sinceHour), hour(untilHour))).isEqualTo(spans);
  }
}
