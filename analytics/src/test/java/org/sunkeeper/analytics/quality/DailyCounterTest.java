package org.sunkeeper.analytics.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

class DailyCounterTest {

  @Test
  void idleDaysDoNotMakeItsResetsLookLikeBreaks() {
    long startMs = Instant.parse("2024-06-01T00:00:00Z").toEpochMilli();
    // It works on every fifth day, and is logged on the next only from the evening.
    int[] hours =
        IntStream.range(0, 20 * 24).filter(hour -> hour / 24 % 5 != 1 || hour % 24 >= 20).toArray();
    Series counts =
        new Series(
            Arrays.stream(hours).mapToLong(hour -> startMs + hour * 3_600_000L).toArray(),
            Arrays.stream(hours)
                .mapToDouble(
                    hour -> hour / 24 % 5 == 0 ? 2000 * Math.min(8, Math.max(0, hour % 24 - 8)) : 0)
                .toArray());

    MeterAccount account = new Counter(counts, 4000, new Location(40, 0, ZoneOffset.UTC)).account();

    assertThat(account.doubts()).isEmpty();
    assertThat(Arrays.stream(account.amounts().wh()).sum()).isEqualTo(4 * 16_000.0);
  }
}
