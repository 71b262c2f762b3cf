package org.sunkeeper.analytics.faults.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

class PaperComparisonTest {
  /** Five strings, rated at 12 kW. */
  private static final PvArray ARRAY = Simulated.plant(8, 5, OptionalDouble.empty()).array();

  private static final long[] TIMES_MS = {0, 900_000, 1_800_000, 2_700_000};

  private static final Trace FOUND =
      new Trace(
          TIMES_MS,
          new float[4],
          new float[4],
          Stream.of(
                  FaultClass.SLEEP, FaultClass.NORMAL, FaultClass.NORMAL, FaultClass.stringsOut(1))
              .mapToInt(FaultClass::code)
              .toArray(),
          new float[4],
          new float[0]);

  private static final PvSamples READ =
      PvSamples.align(
          new Series(TIMES_MS, new double[] {0, 8000, 7200, 6400}),
          new Series(TIMES_MS, new double[] {0, 800, 800, 800}),
          Series.EMPTY,
          Series.EMPTY,
          Series.EMPTY);

  @Test
  void thePaperIsScaledToTheRecentDaysAndComparedInTenths() {
    PaperComparison day =
        PaperComparison.of(
            ARRAY,
            FOUND,
            READ,
            List.of(new DayBalance(0, 6, 0, 58, 0), new DayBalance(0, 2, 0, 22, 0)));

    assertThat(day.healthyW()).isEqualTo(10_000);
    assertThat(day.samples())
        .extracting(PaperComparison.Sample::paper)
        .containsExactly(
            FaultClass.SLEEP,
            FaultClass.NORMAL,
            FaultClass.modulesOut(1),
            FaultClass.modulesOut(2));
    assertThat(day.judged()).isEqualTo(3);
    assertThat(day.agreeing()).isEqualTo(2);
  }

  @Test
  void withoutRecentDaysTheScaleIsTheRatingAndWithoutReadingsNothingIsJudged() {
    PaperComparison day = PaperComparison.of(ARRAY, FOUND, READ.between(0, 0), List.of());

    assertThat(day.healthyW()).isEqualTo(12_000);
    assertThat(day.samples())
        .extracting(PaperComparison.Sample::paper)
        .containsOnly(FaultClass.NOT_JUDGED);
  }
}
