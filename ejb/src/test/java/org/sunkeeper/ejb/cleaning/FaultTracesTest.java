package org.sunkeeper.ejb.cleaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.washes.Wash;

class FaultTracesTest {
  private static final long HOUR_MS = 3_600_000;

  private static boolean explains(FaultClass fromSevenToTen, double hour) {
    return FaultTraces.explain(
        List.of(new FaultTraces.Span(7 * HOUR_MS, 10 * HOUR_MS, fromSevenToTen)),
        new Wash(Math.round(hour * HOUR_MS), 0.9));
  }

  @Test
  void aStartARepairOrAThawIsNoWash() {
    assertThat(explains(FaultClass.LATE_START, 10.2)).isTrue();
    assertThat(explains(FaultClass.stringsOut(1), 9.9)).isTrue();
    assertThat(explains(FaultClass.SNOW, 14)).isTrue();
  }

  @Test
  void aWashDuringAFaultAfterItOrInShadeStands() {
    assertThat(explains(FaultClass.stringsOut(1), 8.5)).isFalse();
    assertThat(explains(FaultClass.LATE_START, 12)).isFalse();
    assertThat(explains(FaultClass.FIXED_SHADE, 10)).isFalse();
  }

  @Test
  void onlyACountedFaultLeavesALevel() {
    assertThat(
            Stream.of(
                    FaultClass.NORMAL, FaultClass.modulesOut(2), FaultClass.underperformance(0.12))
                .map(
                    fault ->
                        new Performance(
                            LocalDate.EPOCH,
                            0.97,
                            0.003,
                            fault.equals(FaultClass.NORMAL) ? 0 : fault.code(),
                            100))
                .map(FaultTraces::withoutGuessedLevel)
                .map(Performance::isMeasured))
        .containsExactly(true, true, false);
  }
}
