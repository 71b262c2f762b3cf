package org.sunkeeper.analytics.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class SunDirectionTest {
  /** The worked example of NREL's Solar Position Algorithm: zenith 50.11°, azimuth 194.34°. */
  @Test
  void matchesThePublishedExample() {
    long timeMs = OffsetDateTime.parse("2003-10-17T12:30:30-07:00").toInstant().toEpochMilli();
    SunDirection sun = SunDirection.at(new Location(39.742476, -105.1786, ZoneOffset.UTC), timeMs);

    assertThat(Math.toDegrees(Math.acos(sun.cosineTo(SunDirection.towards(50.11, 194.34)))))
        .isLessThan(0.05);
  }
}
