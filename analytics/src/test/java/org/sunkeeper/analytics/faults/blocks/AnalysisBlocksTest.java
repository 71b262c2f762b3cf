package org.sunkeeper.analytics.faults.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.readings.Days;

class AnalysisBlocksTest {
  /** Day 19,712 of the epoch, which is 704 blocks of 28 days. */
  private static final LocalDate START = LocalDate.of(2023, 12, 21);

  private final Map<Days, PathState> stored = new HashMap<>();

  private static Days days(int first, int last) {
    return new Days(START.plusDays(first), START.plusDays(last));
  }

  private static Days block(int index) {
    return days(28 * index, 28 * index + 27);
  }

  /** The blocks that are analysed, when each comes out with so many modules out. */
  private List<Days> rebuild(Days changed, Stream<LocalDate> withReadings, int modulesOut) {
    List<Days> analysed = new ArrayList<>();
    AnalysisBlocks.rebuild(
        changed,
        withReadings.toList(),
        block -> Optional.ofNullable(stored.get(block)),
        block -> {
          analysed.add(block);
          stored.put(block, new PathState(block.last(), FaultClass.modulesOut(modulesOut), 1));
        });
    return analysed;
  }

  private List<Days> rebuild(Days changed, int modulesOut) {
    return rebuild(changed, days(0, 447).dates(), modulesOut);
  }

  @Test
  void aChangeRevisesTheBlockThatLookedAheadToIt() {
    assertThat(AnalysisBlocks.firstAffected(days(42, 50))).isEqualTo(START);
    assertThat(AnalysisBlocks.firstAffected(days(43, 50))).isEqualTo(START.plusDays(28));
  }

  @Test
  void aBlockReadsTwoWeeksAheadAndAsFarBackAsItsMethodNeeds() {

    assertThat(AnalysisBlocks.BY_MODEL.readFor(block(1))).isEqualTo(days(23, 69));
    assertThat(AnalysisBlocks.BY_REFERENCE.readFor(block(1))).isEqualTo(days(0, 69));
  }

  @Test
  void blocksThatWereNeverAnalysedAllAreAndThoseWithoutReadingsAreNot() {
    assertThat(rebuild(days(3, 3), Stream.of(90, 3, 30).map(START::plusDays), 0))
        .containsExactly(block(0), block(1), block(3));
  }

  @Test
  void itStopsAtTheFirstBlockThatNoLongerLooksBackToTheChangeAndEndsAsBefore() {
    rebuild(days(0, 447), 0);
    assertThat(rebuild(days(3, 26), 0)).hasSize(14).startsWith(block(0));
    assertThat(rebuild(days(3, 27), 0)).hasSize(15);
    assertThat(AnalysisBlocks.surveyedFor(block(14))).isEqualTo(days(28, 433));
  }

  @Test
  void aChangedStateIsCarriedToTheEnd() {
    rebuild(days(0, 447), 0);

    assertThat(rebuild(days(3, 3), 2)).hasSize(16).endsWith(block(15));
  }
}
