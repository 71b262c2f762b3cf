package org.sunkeeper.analytics.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static long[] minutes(long... minutes) {
    return Arrays.stream(minutes).map(minute -> minute * 60_000).toArray();
  }

  @Test
  void interpolatesASlowerSensorButNotAcrossItsGapsOrPastItsEnds() {
    Series series =
        new Series(minutes(0, 10, 20, 30, 80, 90), new double[] {0, 10, 20, 30, 80, 90});

    assertThat(Arrays.toString(series.at(minutes(-5, 5, 20, 50, 85, 91, 95))))
        .isEqualTo("[NaN, 5.0, 20.0, NaN, 85.0, 90.0, NaN]");
  }

  @Test
  void aSumIsUnknownWhereAPartIsAndAMeanIsNot() {
    List<Series> two =
        List.of(
            new Series(minutes(0, 15), new double[] {1, 3}),
            new Series(minutes(0), new double[] {5}));

    assertThat(Arrays.toString(Series.sum(two).values())).isEqualTo("[6.0, NaN]");
    assertThat(Series.mean(two).values()).containsExactly(3, 3);
  }

  @Test
  void aChangeOfLoggingStepIsNoGap() {
    Steps steps = new Steps(minutes(0, 1, 2, 3, 63, 123, 183, 243, 244, 245, 246, 306, 307, 308));

    assertThat(IntStream.range(0, 13).filter(i -> !steps.continues(i))).containsExactly(10);
  }
}
