package org.sunkeeper.analytics.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeterDriftTest {
  private static final LocalDate FIRST = LocalDate.of(2025, 3, 1);

  private static Optional<MeterDrift> in(IntToDoubleFunction share, IntPredicate whole) {
    return MeterDrift.in(
        IntStream.range(0, 120)
            .mapToObj(
                day ->
                    new SiteDay(
                        FIRST.plusDays(day),
                        1000,
                        whole.test(day),
                        1000 * share.applyAsDouble(day)))
            .toList());
  }

  @Test
  void aStepAndASlowDriftAreFound() {
    assertThat(in(day -> day < 100 ? 0.98 : 0.94, day -> true))
        .get()
        .satisfies(
            drift -> {
              assertThat(drift.since()).isEqualTo(FIRST.plusDays(100));
              assertThat(drift.missingKwh()).isCloseTo(800, within(1e-6));
            });
    assertThat(in(day -> 0.98 - 0.0003 * day, day -> true)).isPresent();
  }

  @Test
  void steadyLossesOwnConsumptionAndASilentInverterAreNone() {
    assertThat(in(day -> 0.96, day -> true)).isEmpty();
    assertThat(in(day -> 0.6 + 0.2 * Math.sin(2.0 * day), day -> true)).isEmpty();
    assertThat(in(day -> day < 100 ? 0.98 : 1.1, day -> day < 100)).isEmpty();
  }
}
