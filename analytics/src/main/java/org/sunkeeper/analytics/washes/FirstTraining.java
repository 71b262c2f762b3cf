package org.sunkeeper.analytics.washes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Example;
import org.sunkeeper.analytics.models.Forest;

/** Trains a strategy's first detector on simulated days. Each step has plants of its own. */
final class FirstTraining {
  /** Tests and benchmarks take their plants from seeds below this one. */
  private static final long FIRST_SEED = 1L << 40;

  private static final int WINDOW_DAYS = 500;
  private static final int THRESHOLD_DAYS = 150;
  private static final int EVENT_DAYS = 4000;
  private static final int BUDGET_DAYS = 1500;
  private static final int WASHES_A_DAY = 2;
  private static final int EVENT_TREES = 60;
  private static final int DRAFT_EXAMPLES = 8000;
  private static final int DRAFT_TREES = 12;
  private static final double EASY_SHARE_KEPT = 0.06;
  private static final int KEPT_EXAMPLES = 2500;

  /** Well under the one that we promise, since real plants hold surprises. */
  private static final double FALSE_CALLS_A_MONTH = 0.5;

  private static final double LOWEST_THRESHOLD = 0.5;

  /** What a training on fewer days might not show. */
  static final List<Number> SIZES =
      List.of(
          WINDOW_DAYS,
          THRESHOLD_DAYS,
          EVENT_DAYS,
          BUDGET_DAYS,
          DRAFT_EXAMPLES,
          KEPT_EXAMPLES,
          FALSE_CALLS_A_MONTH,
          LOWEST_THRESHOLD);

  private final Strategy strategy;
  private final int shrinkBy;
  private final Random random = new Random(FIRST_SEED);
  private long nextSeed = FIRST_SEED;

  /** A detector, and a sample of the events that it learned from. */
  record Trained(WashDetector detector, List<Example> events) {}

  /** It simulates so many times fewer days than the shipped detectors learned from. */
  FirstTraining(Strategy strategy, int shrinkBy) {
    this.strategy = strategy;
    this.shrinkBy = shrinkBy;
  }

  Trained run() {
    WindowClassifier windows =
        WindowClassifier.learn(strategy, windows(WINDOW_DAYS), windows(THRESHOLD_DAYS), FIRST_SEED);
    List<Example> events =
        new ArrayList<>(
            days(EVENT_DAYS, WASHES_A_DAY)
                .map(
                    day ->
                        day.seed() % 2 == 0 && mayLackThermometer()
                            ? day.withoutTemperature()
                            : day)
                .flatMap(day -> events(day, windows))
                .toList());
    dropEasyFalseCalls(events);
    Forest forest = Forest.grow(events, EVENT_TREES, FIRST_SEED);
    double threshold = threshold(days(BUDGET_DAYS, 0), windows, forest);
    double electrical =
        mayLackThermometer()
            ? threshold(days(BUDGET_DAYS, 0).map(SimulatedDay::withoutTemperature), windows, forest)
            : 1;
    Collections.shuffle(events, random);
    return new Trained(
        new WashDetector(strategy, windows, new EventCheck(forest, threshold, electrical), null),
        events.subList(0, Math.min(events.size(), KEPT_EXAMPLES)));
  }

  /** Most candidates are plain clouds, which cost time to learn from and teach little. */
  private void dropEasyFalseCalls(List<Example> events) {
    Forest draft =
        Forest.grow(
            events.subList(0, Math.min(events.size(), DRAFT_EXAMPLES)), DRAFT_TREES, FIRST_SEED);
    events.removeIf(
        event ->
            !event.positive()
                && random.nextDouble() > EASY_SHARE_KEPT + 4 * draft.score(event.features()));
  }

  private boolean mayLackThermometer() {
    return !strategy.signals().contains(Signal.TEMPERATURE);
  }

  /** Each on a plant of its own. */
  private Stream<SimulatedDay> days(int count, int washes) {
    long first = nextSeed;
    nextSeed += count / shrinkBy;
    return LongStream.range(first, nextSeed)
        .mapToObj(seed -> SimulatedPlant.drawn(seed).anyDay(strategy, washes));
  }

  private WindowSet windows(int days) {
    return WindowSet.draw(days(days, WASHES_A_DAY), strategy.stepSeconds(), 2, random);
  }

  /** What begins in a wash's wake is neither a wash nor a false call, and is left out. */
  private Stream<Example> events(SimulatedDay day, WindowClassifier windows) {
    return Candidate.in(day.stretches(strategy.stepSeconds()), windows).stream()
        .flatMap(
            candidate -> {
              Optional<SimulatedWash> near = day.washNear(candidate.timeMs());
              return near.isEmpty()
                      || near.get().beginsAt(candidate.timeMs(), strategy.stepSeconds())
                  ? Stream.of(new Example(candidate.features(), near.isPresent()))
                  : Stream.empty();
            });
  }

  private double threshold(Stream<SimulatedDay> unwashed, WindowClassifier windows, Forest forest) {
    double[] scores =
        unwashed
            .flatMap(day -> Candidate.in(day.stretches(strategy.stepSeconds()), windows).stream())
            .mapToDouble(candidate -> forest.score(candidate.features()))
            .sorted()
            .toArray();
    int allowed = Math.max(1, (int) (FALSE_CALLS_A_MONTH * BUDGET_DAYS / 30 / shrinkBy));
    return Math.max(LOWEST_THRESHOLD, scores[scores.length - allowed]);
  }
}
