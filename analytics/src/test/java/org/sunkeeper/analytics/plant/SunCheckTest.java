package org.sunkeeper.analytics.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.readings.Arrivals;

class SunCheckTest {
  private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
  private static final ZoneId WINTER_TIME = ZoneId.of("UTC-8");

  /** A measured array that faces south, whose logger stays on winter time, read in some zone. */
  private static SunCheck readIn(ZoneId zone) {
    PvSamples rtc = MeasuredArray.rtc().samples();
    Arrivals read = new Arrivals();
    long lastMs = 0;
    for (int i = 0; i < rtc.size(); i++) {
      long timeMs =
          Instant.ofEpochMilli(rtc.timesMs()[i])
              .atZone(WINTER_TIME)
              .withZoneSameLocal(zone)
              .toInstant()
              .toEpochMilli();
      if (timeMs > lastMs) {
        read.add(timeMs, rtc.powerW()[i], 0);
        lastMs = timeMs;
      }
    }
    return new SunCheck(read.toSeries(), new Location(36.03, -114.92, zone));
  }

  @Test
  void aRightZoneAndAzimuthAreLeftAlone() {
    assertThat(readIn(WINTER_TIME).betterZone(List.of(PACIFIC))).isEmpty();
    assertThat(readIn(WINTER_TIME).betterAzimuth(35, 180)).isEmpty();
  }

  @Test
  void aWrongZoneAndAClockWithoutSummerTimeAreMended() {
    assertThat(readIn(PACIFIC).betterZone(List.of(PACIFIC))).contains(WINTER_TIME);
    assertThat(readIn(ZoneOffset.UTC).betterZone(List.of(PACIFIC))).contains(WINTER_TIME);
    assertThat(readIn(ZoneOffset.UTC).hoursLate()).isCloseTo(-8, within(0.3));
  }

  @Test
  void aWrongAzimuthIsMended() {
    assertThat(readIn(WINTER_TIME).betterAzimuth(35, 0).orElseThrow()).isBetween(165, 195);
    assertThat(readIn(WINTER_TIME).betterAzimuth(35, 120).orElseThrow()).isBetween(165, 195);
  }

  @Test
  void transposingToTheLevelChangesNothingAndAWinterSunFavoursATiltedPlane() {
    SunDirection sun = SunDirection.towards(60, 180);

    assertThat(Transposition.planeWM2(500, sun, SunDirection.towards(0, 0)))
        .isCloseTo(500, within(1e-9));
    // All beam would give 500 × cos 25° / cos 60° = 906, and all diffuse 455.
    assertThat(Transposition.planeWM2(500, sun, SunDirection.towards(35, 180)))
        .isBetween(820.0, 906.0);
    assertThat(Transposition.planeWM2(50, sun, SunDirection.towards(35, 180)))
        .isCloseTo(46.5, within(1.0));
  }
}
