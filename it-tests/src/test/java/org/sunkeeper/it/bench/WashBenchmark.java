package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.washes.FirstDetectors;
import org.sunkeeper.analytics.washes.SimulatedDay;
import org.sunkeeper.analytics.washes.SimulatedPlant;
import org.sunkeeper.analytics.washes.SimulatedWash;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.analytics.washes.Wash;

/** On simulated plants whose seeds and year no training has seen. */
class WashBenchmark {
  private static final long FIRST_SEED = 5_000_000;
  private static final int PLANTS = 300;
  private static final int DAYS = 30;
  private static final int WASHED_EVERY_DAYS = 5;

  /** Whether each wash was found, by its kind, and the calls near no wash. */
  private static final class Score {
    final IntSummaryStatistics wet = new IntSummaryStatistics();
    final IntSummaryStatistics wipedUnderLoad = new IntSummaryStatistics();
    final IntSummaryStatistics wipedIdle = new IntSummaryStatistics();
    final IntSummaryStatistics all = new IntSummaryStatistics();
    long falseCalls;

    synchronized void add(SimulatedDay day, List<Wash> calls) {
      List<Optional<SimulatedWash>> near =
          calls.stream().map(call -> day.washNear(call.timeMs())).toList();
      falseCalls += near.stream().filter(Optional::isEmpty).count();
      for (SimulatedWash wash : day.washes()) {
        int found = near.contains(Optional.of(wash)) ? 100 : 0;
        (wash.wet() ? wet : wash.leavesTrace() ? wipedUnderLoad : wipedIdle).accept(found);
        all.accept(found);
      }
    }

    double falseCallsAMonth() {
      return (double) falseCalls / PLANTS;
    }
  }

  @Test
  void washesFoundAndFalseCalls() {
    Report.table(
        "Cleanings found within 30 minutes, on " + PLANTS + " simulated site-months",
        "Logger",
        "Washes",
        "Dry wipes under load",
        "Dry wipes at rest",
        "All cleanings",
        "False a site-month");
    Score best = run(Strategy.HIGH_ACCURACY, true);
    for (Strategy strategy : List.of(Strategy.CHEAP_HARDWARE, Strategy.LOW_ENERGY)) {
      run(strategy, true);
      run(strategy, false);
    }

    assertThat(best.wet.getAverage()).isGreaterThanOrEqualTo(90);
    assertThat(best.falseCallsAMonth()).isLessThanOrEqualTo(1);
  }

  private static Score run(Strategy strategy, boolean thermometer) {
    Score score = new Score();
    IntStream.range(0, PLANTS)
        .parallel()
        .forEach(
            number -> {
              SimulatedPlant plant = SimulatedPlant.drawn(FIRST_SEED + number);
              LocalDate first = LocalDate.of(2025, 1, 1).plusDays(number);
              for (int index = 0; index < DAYS; index++) {
                SimulatedDay day =
                    plant.day(
                        first.plusDays(index),
                        strategy.stepSeconds(),
                        index % WASHED_EVERY_DAYS == 0 ? 1 : 0);
                score.add(
                    day,
                    FirstDetectors.of(strategy)
                        .detect(
                            (thermometer ? day : day.withoutTemperature())
                                .stretches(strategy.stepSeconds())));
              }
            });
    Report.row(
        (thermometer ? "V, I, T" : "V, I") + " every " + strategy.stepSeconds() + " s",
        share(score.wet),
        share(score.wipedUnderLoad),
        share(score.wipedIdle),
        share(score.all),
        Report.format("%.2f", score.falseCallsAMonth()));
    return score;
  }

  private static String share(IntSummaryStatistics found) {
    return Report.format("%.1f %% of ", found.getAverage()) + found.getCount();
  }
}
