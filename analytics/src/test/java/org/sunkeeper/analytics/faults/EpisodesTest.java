package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EpisodesTest {
  /** Pairs of modules out and quarters of an hour, one after the other. */
  private static List<Episodes.Episode> of(int... pairs) {
    List<Run> runs = new ArrayList<>();
    long timeMs = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      long lengthMs = pairs[i + 1] * 900_000L;
      runs.add(
          new Run(
              timeMs,
              timeMs + lengthMs,
              FaultClass.modulesOut(pairs[i]),
              lengthMs,
              pairs[i + 1],
              pairs[i]));
      timeMs += lengthMs;
    }
    return Episodes.of(runs);
  }

  @Test
  void aBlipInsideAFaultDoesNotSplitIt() {
    assertThat(of(0, 8, 2, 8, 9, 1, 2, 8, 0, 1, 2, 8))
        .extracting(episode -> episode.run().faultClass().count(), Episodes.Episode::ongoing)
        .containsExactly(tuple(2, true));
  }

  @Test
  void aLastingChangeOfClassStartsAnotherEpisode() {
    assertThat(of(1, 8, 3, 8, 0, 8))
        .extracting(episode -> episode.run().faultClass().count(), Episodes.Episode::ongoing)
        .containsExactly(tuple(1, false), tuple(3, false));
  }

  @Test
  void aLossThatKeepsChangingIsOneEpisode() {
    assertThat(of(0, 8, 9, 1, 7, 2, 4, 1, 0, 8))
        .extracting(
            episode -> episode.run().faultClass().count(), episode -> episode.run().lostKwh())
        .containsExactly(tuple(7, 20.0));
  }
}
