package org.sunkeeper.analytics.cleaning;

import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The soiling ratio as a straight line for each soiling interval, and the steps between them. 1 is
 * clean.
 */
final class Sawtooth {
  private static final double LEAST_DROP = 0.012;
  private static final double DROP_DEVIATIONS = 3;
  private static final double REPAIR_WITHIN_SHARE = 0.4;
  private static final int REPAIRED_WITHIN_DAYS = 120;

  /** A start this near to the year's best counts as clean. Lower ones were partial cleanings. */
  private static final double CLEAN_WITHIN = 0.025;

  private static final int BEST_WITHIN_DAYS = 365;
  private static final double CLEAN_LEVEL_DRIFTS_IN_DAYS = 45;

  /** The clean level itself is known no better than this. */
  private static final double CLEAN_LEVEL_ERROR = 0.004;

  final Levels levels;
  final List<SoilingInterval> intervals;
  private final int[] baselines;
  private final double[] cleanLevels;
  private final Habit habit;

  Sawtooth(Levels levels, Habit habit, IntPredicate cleaningExpected) {
    this.levels = levels;
    intervals = new ArrayList<>(Segmentation.of(levels, cleaningExpected));
    this.habit = habit;
    baselines =
        habit.everyDropIsDirt()
            ? new int[intervals.size()]
            : Baselines.of(levels, intervals, cleaningExpected);
    if (!habit.everyDropIsDirt()) {
      takeOutSmallFaults(cleaningExpected);
    }
    cleanLevels = cleanLevels();
    if (IntStream.range(1, intervals.size())
        .noneMatch(at -> rawStep(at).risesBy(LEAST_DROP, DROP_DEVIATIONS))) {
      Arrays.setAll(cleanLevels, at -> habit.cleanLevelOfUncleaned(cleanLevels[at]));
    }
  }

  /**
   * A fault too small for a class of its own is a sudden drop, and its repair a rise of the same
   * size. Dirt does neither, so the days between them are raised.
   */
  private void takeOutSmallFaults(IntPredicate cleaningExpected) {
    Deque<Integer> drops = new ArrayDeque<>();
    for (int at = 1; at < intervals.size(); at++) {
      Step step = rawStep(at);
      if (!keepsBaseline(at)) {
        drops.clear();
        continue;
      }
      if (isSuddenDrop(at)) {
        drops.push(at);
        continue;
      }
      Optional<Integer> undone =
          drops.stream().filter(drop -> undoes(step, rawStep(drop))).findFirst();
      if (undone.isPresent() && !cleaningExpected.test(intervals.get(at).from())) {
        for (int between = undone.get(); between < at; between++) {
          intervals.set(between, intervals.get(between).raisedBy(step.size()));
        }
        drops.remove(undone.get());
      } else {
        // A cleaning takes a dust storm's drop with it.
        drops.removeIf(drop -> step.size() > -rawStep(drop).size() / 2);
      }
    }
  }

  /**
   * By the days on either side too, since two lines also part where the rate of soiling changes.
   */
  private boolean isSuddenDrop(int at) {
    Step step = rawStep(at);
    int cut = intervals.get(at).from();
    double dropped =
        Math.min(-step.size(), levels.median(cut - 3, cut) - levels.median(cut, cut + 3));
    double sunkAnyway = -intervals.get(at - 1).slope() * (step.days().count() + 1);
    return dropped - sunkAnyway >= Math.max(LEAST_DROP, DROP_DEVIATIONS * step.error());
  }

  private static boolean undoes(Step rise, Step drop) {
    return ChronoUnit.DAYS.between(drop.days().last(), rise.days().last()) <= REPAIRED_WITHIN_DAYS
        && Math.abs(rise.size() + drop.size()) <= -REPAIR_WITHIN_SHARE * drop.size();
  }

  private Step rawStep(int at) {
    return Step.between(levels, intervals.get(at - 1), intervals.get(at));
  }

  /**
   * Each interval's clean level: a mean of the clean starts around it, which follows the seasons.
   */
  private double[] cleanLevels() {
    double[] days =
        intervals.stream().mapToDouble(interval -> levels.days[interval.from()]).toArray();
    double[] starts = new double[days.length];
    Arrays.setAll(starts, at -> intervals.get(at).at(days[at] - 0.5));
    double[] errors = new double[days.length];
    Arrays.setAll(errors, at -> Math.hypot(CLEAN_LEVEL_ERROR, intervals.get(at).errorAt(days[at])));
    double[] clean = new double[days.length];
    for (int at = 0; at < days.length; at++) {
      double day = days[at];
      int baseline = baselines[at];
      int[] near =
          IntStream.range(0, days.length)
              .filter(i -> baselines[i] == baseline && Math.abs(days[i] - day) <= BEST_WITHIN_DAYS)
              .toArray();
      double best =
          Quantiles.of(
              Arrays.stream(near).mapToDouble(i -> starts[i] - errors[i]).toArray(),
              near.length < 6 ? 1 : 0.85);
      double sum = 0;
      double weights = 0;
      for (int i : near) {
        if (starts[i] >= best - CLEAN_WITHIN) {
          double weight =
              1
                  / (errors[i] * errors[i])
                  / (1 + Math.pow((days[i] - day) / CLEAN_LEVEL_DRIFTS_IN_DAYS, 2));
          sum += weight * starts[i];
          weights += weight;
        }
      }
      clean[at] = sum / weights;
    }
    return clean;
  }

  /** Whether an interval other than the first can be compared with the one before it. */
  boolean keepsBaseline(int at) {
    return baselines[at] == baselines[at - 1];
  }

  /** Whether the step before it needs no rain, wash or order to be taken for a cleaning. */
  boolean speaksForItself(int at) {
    return habit.everyDropIsDirt() || levels.showsCleaning(intervals.get(at).from(), rawStep(at));
  }

  /** The step that begins an interval other than the first, in soiling ratios. */
  Step stepBefore(int at) {
    Step raw = rawStep(at);
    double clean = Math.max(cleanLevels[at], raw.after());
    return new Step(raw.days(), raw.before() / clean, raw.after() / clean, raw.error() / clean);
  }

  /** The last interval that has begun by a day, or else the first. */
  int intervalAt(long day) {
    int low = 0;
    int high = intervals.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (levels.days[intervals.get(middle).from()] <= day) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Before its first day, an interval stands at its start. */
  double ratio(int at, long day) {
    SoilingInterval interval = intervals.get(at);
    return Math.max(
        0,
        Math.min(
            1,
            interval.at((double) Math.max(day, levels.days[interval.from()])) / cleanLevels[at]));
  }

  double ratioError(int at, long day) {
    return Math.hypot(CLEAN_LEVEL_ERROR, intervals.get(at).errorAt((double) day) / cleanLevels[at]);
  }

  double ratePerDay(int at) {
    return Math.abs(intervals.get(at).slope()) / cleanLevels[at];
  }

  double cleanLevel(int at) {
    return cleanLevels[at];
  }
}
