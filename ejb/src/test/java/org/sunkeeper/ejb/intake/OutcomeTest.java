package org.sunkeeper.ejb.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Counts;

class OutcomeTest {
  @Test
  void aFileWithNothingStoredSaysWhy() {
    assertThat(Outcome.cause(new Counts(1, 5, 5, 5, List.of()))).isEmpty();
    assertThat(Outcome.cause(new Counts(0, 1200, 0, 0, List.of())))
        .isEqualTo("All of its 1,200 readings were there already.");
    assertThat(Outcome.cause(new Counts(0, 0, 0, 0, List.of()))).contains("no value in any column");
    assertThat(Outcome.cause(new Counts(0, 1, 0, 2, List.of(new Counts.Problem(1204, "No time.")))))
        .isEqualTo(
            "Rejected: 2. In conflict with stored values: 0. There already: 1. Line 1204: No"
                + " time.");
  }
}
