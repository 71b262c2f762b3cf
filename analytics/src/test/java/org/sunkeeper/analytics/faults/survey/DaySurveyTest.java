package org.sunkeeper.analytics.faults.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DaySurveyTest {
  private static final LocalDate DATE = LocalDate.of(2024, 6, 1);

  @Property(seed = "1", tries = 100)
  void thousandthsAndUnknownsAreStoredAsTheyAre(@ForAll long seed) {
    Random random = new Random(seed);
    DoubleSupplier share =
        () -> random.nextInt(5) == 0 ? Double.NaN : random.nextInt(3000) / 1000.0;
    DaySurvey survey =
        new DaySurvey(
            DATE,
            random.nextInt(24),
            IntStream.range(0, DaySurvey.SLOTS)
                .filter(slot -> random.nextBoolean())
                .mapToObj(
                    slot ->
                        new DaySurvey.Slot(
                            slot,
                            share.getAsDouble(),
                            share.getAsDouble(),
                            share.getAsDouble(),
                            share.getAsDouble(),
                            share.getAsDouble()))
                .toList());

    assertThat(DaySurvey.fromBytes(DATE, survey.toBytes())).isEqualTo(survey);
  }

  @Test
  void aShareBeyondWhatIsStoredNeverTurnsNegativeOrUnknown() {
    DaySurvey wild = new DaySurvey(DATE, 0, List.of(new DaySurvey.Slot(24, 1, 1, 1e9, -0.001, 40)));

    assertThat(DaySurvey.fromBytes(DATE, wild.toBytes()).slots())
        .containsExactly(new DaySurvey.Slot(24, 1, 1, 32.767, 0, 32.767));
  }
}
