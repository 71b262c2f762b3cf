package org.sunkeeper.analytics.cleaning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sorts the soiling intervals by the baseline that their levels are measured from. A sensor that
 * changes, or the repair of an old fault, moves all later levels. They then get a clean level of
 * their own, so that the past stays as clean as it was.
 */
final class Baselines {
  /** A rise that nothing speaks for may end this far above the best so far. */
  private static final double SAME_WITHIN = 0.02;

  /** Even a sudden one may end only this far above a clean level that is known. */
  private static final double ABOVE_KNOWN_CLEAN = 0.06;

  private static final double ABOVE_ANY_CLEAN = 0.35;

  /** An array that has lost nothing for this long is taken to be clean. */
  private static final int STEADY_DAYS = 90;

  private static final int REMEMBERED_DAYS = 365;

  /** More than dirt takes during a trouble, beyond its usual rate. */
  private static final double UNEXPLAINED_DROP = 0.05;

  private final Levels levels;
  private final List<SoilingInterval> intervals;
  private final int[] numbers;

  /** Those that a drift has lifted, and which say nothing of the clean level. */
  private final BitSet lifted = new BitSet();

  private Baselines(Levels levels, List<SoilingInterval> intervals) {
    this.levels = levels;
    this.intervals = intervals;
    numbers = new int[intervals.size()];
  }

  /** For each interval, the index of the first with its baseline. */
  static int[] of(Levels levels, List<SoilingInterval> intervals, IntPredicate cleaningExpected) {
    Baselines found = new Baselines(levels, intervals);
    for (int at = 1; at < intervals.size(); at++) {
      found.numbers[at] = found.next(at, cleaningExpected.test(intervals.get(at).from()));
    }
    return found.numbers;
  }

  private int next(int at, boolean expected) {
    Step step = step(at);
    int present = numbers[at - 1];
    double best = best(present, at);
    double above = (step.after() - 2 * step.error()) / best - 1;
    int cut = intervals.get(at).from();
    double allowed =
        expected
            ? ABOVE_ANY_CLEAN
            : !levels.showsCleaning(cut, step)
                ? SAME_WITHIN
                : knowsClean(at, best) ? ABOVE_KNOWN_CLEAN : ABOVE_ANY_CLEAN;
    double dropped = -step.size() + intervals.get(at - 1).slope() * step.days().count();
    boolean moved = above > allowed || (levels.isAfterBlindDays(cut) && dropped > UNEXPLAINED_DROP);
    lifted.set(at, !moved && step.after() > best && allowed == SAME_WITHIN);
    if (!moved && dropped <= UNEXPLAINED_DROP) {
      return present;
    }
    // A sensor that is mended goes back to where it was.
    return IntStream.range(0, at)
        .map(back -> numbers[at - 1 - back])
        .distinct()
        .filter(other -> other != present && isWithin(step.after(), other, at))
        .findFirst()
        .orElse(moved ? at : present);
  }

  private boolean isWithin(double level, int baseline, int at) {
    double lowest =
        earlier(baseline, at)
            .mapToDouble(i -> intervals.get(i).at((double) levels.days[intervals.get(i).to() - 1]))
            .min()
            .orElse(Double.NaN);
    return level >= lowest - UNEXPLAINED_DROP && level <= best(baseline, at) * (1 + SAME_WITHIN);
  }

  /**
   * Whether a cleaning has returned to the best level before, or the array has kept it for long.
   */
  private boolean knowsClean(int at, double best) {
    int[] earlier = earlier(numbers[at - 1], at).toArray();
    double clean = best * (1 - SAME_WITHIN);
    return Arrays.stream(earlier)
            .filter(i -> start(i) >= clean)
            .skip(1)
            .anyMatch(i -> step(i).size() > SAME_WITHIN)
        || (step(at).before() >= clean
            && levels.days[intervals.get(at - 1).to() - 1] - firstDay(earlier[0]) >= STEADY_DAYS);
  }

  private double best(int baseline, int at) {
    return earlier(baseline, at)
        .filter(i -> !lifted.get(i))
        .mapToDouble(this::start)
        .max()
        .orElse(start(baseline));
  }

  /** The newest interval counts however old it is. */
  private IntStream earlier(int baseline, int at) {
    return IntStream.range(baseline, at)
        .filter(
            i ->
                numbers[i] == baseline
                    && (i == at - 1 || firstDay(at) - firstDay(i + 1) <= REMEMBERED_DAYS));
  }

  private Step step(int at) {
    return Step.between(levels, intervals.get(at - 1), intervals.get(at));
  }

  private double start(int at) {
    return intervals.get(at).at(firstDay(at));
  }

  private double firstDay(int at) {
    return (double) levels.days[intervals.get(at).from()];
  }
}
