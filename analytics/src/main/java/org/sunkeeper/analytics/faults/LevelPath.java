package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.reference.ReferenceTuning.REFERENCE;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.reference.DayEvidence;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * Follows an array's daily level, as the likeliest path of a hidden Markov model. Its state is the
 * healthy level and the size of a loss. That level drifts with dirt and the seasons and may jump
 * up. It never drops, and stands still during a fault, so a long one is not learned as normal.
 */
final class LevelPath {
  /** The grid of the healthy level's logarithm, which runs from 0.2 to 1.8. */
  private static final double STEP = 0.01;

  private static final int LOWEST = -160;
  private static final int LEVELS = 220;

  /** The grid of the logarithm of what a loss leaves. */
  private static final double LOSS_STEP = 0.04;

  private static final double LEAST_LEFT = 0.05;

  private static final double DRIFT_PER_DAY = 0.01;
  private static final int FARTHEST_DRIFT = 12;
  private static final double JUMP_COST = 4;
  private static final double JUMP_COST_PER_STEP = 0.1;
  private static final double FAULT_COST = 5.5;
  private static final double RECOVERY_COST = 1.5;

  /** For each day, so that a fault does not reach into days that show nothing. */
  private static final double LASTING_COST = 0.05;

  private final Yardstick yardstick;
  private final FaultClasses classes;

  /** The first is no loss. */
  private final double[] logSharesLeft;

  /**
   * One day's evidence.
   *
   * @param vouchedFor whether a person has called it healthy
   */
  record Day(LocalDate date, DayEvidence evidence, boolean vouchedFor) {}

  private LevelPath(Yardstick yardstick, PvArray array) {
    this.yardstick = yardstick;
    classes =
        FaultClasses.of(array, 0.85 * yardstick.smallestLoss(), FaultClasses.ROUGH_RESOLUTION);
    logSharesLeft =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(
                    Math.log(1 - yardstick.smallestLoss()),
                    left -> left > Math.log(LEAST_LEFT),
                    left -> left - LOSS_STEP * Math.max(1, -left)))
            .toArray();
  }

  /** The state at the end of each day. Its ratio is NaN until a day has told the healthy level. */
  static List<PathState> of(
      List<Day> days, Yardstick yardstick, PvArray array, @Nullable PathState start) {
    return new LevelPath(yardstick, array).decode(days, start);
  }

  private List<PathState> decode(List<Day> days, @Nullable PathState start) {
    List<Day> telling = days.stream().filter(day -> day.evidence.tells()).toList();
    double[] scores = startScores(start);
    List<int[]> origins = new ArrayList<>();
    LocalDate before = start == null ? null : start.date();
    for (Day day : telling) {
      int[] origin = new int[scores.length];
      scores =
          day.vouchedFor
              ? vouched(scores, origin)
              : overnight(
                  scores,
                  before == null ? 1 : Math.max(1, ChronoUnit.DAYS.between(before, day.date)),
                  origin);
      weigh(scores, day.evidence);
      origins.add(origin);
      before = day.date;
    }
    NavigableMap<LocalDate, Integer> states = new TreeMap<>();
    int state = leader(scores);
    for (int at = telling.size() - 1; at >= 0; at--) {
      states.put(telling.get(at).date, state);
      state = origins.get(at)[state];
    }
    PathState first =
        Objects.requireNonNullElse(
            start, new PathState(LocalDate.EPOCH, FaultClass.NORMAL, Double.NaN));
    return days.stream()
        .map(
            day ->
                Optional.ofNullable(states.floorEntry(day.date))
                    .map(
                        known ->
                            new PathState(
                                day.date,
                                classOf(known.getValue() / LEVELS),
                                Math.exp(logLevel(known.getValue() % LEVELS))))
                    .orElseGet(
                        () -> new PathState(day.date, first.faultClass(), first.soilingRatio())))
        .toList();
  }

  private FaultClass classOf(int loss) {
    return loss == 0
        ? FaultClass.NORMAL
        : classes.get(Math.max(1, classes.nearest(1 - Math.exp(logSharesLeft[loss]))));
  }

  private static double logLevel(int level) {
    return (level + LOWEST) * STEP;
  }

  private static int leader(double[] scores) {
    return new ArrayRealVector(scores, false).getMaxIndex();
  }

  private double[] startScores(@Nullable PathState start) {
    double[] scores = new double[logSharesLeft.length * LEVELS];
    boolean faulty = start != null && start.faultClass().state().isFault();
    double known = start == null ? Double.NaN : Math.log(start.soilingRatio());
    // Among neighbours, an array that begins far below them was faulty from the start.
    double lowest =
        start == null && yardstick.isNeighbours()
            ? Math.log(
                yardstick == Yardstick.NEARBY_SITES
                    ? REFERENCE.lowestAmongOtherSites()
                    : REFERENCE.lowestAmongNeighbours())
            : Double.NEGATIVE_INFINITY;
    Arrays.setAll(
        scores,
        state -> {
          double level = logLevel(state % LEVELS);
          if (faulty != (state >= LEVELS) || level < lowest) {
            return Double.NEGATIVE_INFINITY;
          }
          return Double.isNaN(known)
              ? -Math.abs(level)
              : -FAULT_COST * Math.abs(level - known) / STEP;
        });
    return scores;
  }

  /** A person's word makes whatever the array gives its healthy level. */
  private static double[] vouched(double[] dusk, int[] origin) {
    Arrays.fill(origin, leader(dusk));
    double[] dawn = new double[dusk.length];
    Arrays.fill(dawn, LEVELS, dawn.length, Double.NEGATIVE_INFINITY);
    return dawn;
  }

  /** The scores after a night, each with the state that it comes from. */
  private double[] overnight(double[] dusk, long nights, int[] origin) {
    double[] dawn = new double[dusk.length];
    Arrays.fill(dawn, Double.NEGATIVE_INFINITY);
    Move move =
        (from, to, cost) -> {
          if (dusk[from] - cost > dawn[to]) {
            dawn[to] = dusk[from] - cost;
            origin[to] = from;
          }
        };
    double driftCost = STEP * STEP / (2 * nights * DRIFT_PER_DAY * DRIFT_PER_DAY);
    int dirtier = 0;
    for (int level = 0; level < LEVELS; level++) {
      for (int from = Math.max(0, level - FARTHEST_DRIFT);
          from <= Math.min(LEVELS - 1, level + FARTHEST_DRIFT);
          from++) {
        move.offer(from, level, driftCost * (level - from) * (level - from));
      }
      dirtier =
          dusk[dirtier] - JUMP_COST_PER_STEP * (level - dirtier) > dusk[level] ? dirtier : level;
      move.offer(dirtier, level, JUMP_COST + JUMP_COST_PER_STEP * (level - dirtier));
      int likeliestFault = level + LEVELS;
      for (int fault = level + LEVELS; fault < dusk.length; fault += LEVELS) {
        likeliestFault = dusk[fault] > dusk[likeliestFault] ? fault : likeliestFault;
      }
      move.offer(likeliestFault, level, RECOVERY_COST);
      for (int fault = level + LEVELS; fault < dusk.length; fault += LEVELS) {
        move.offer(fault, fault, LASTING_COST);
        move.offer(level, fault, FAULT_COST);
        move.offer(likeliestFault, fault, FAULT_COST);
      }
    }
    return dawn;
  }

  private interface Move {
    void offer(int from, int to, double cost);
  }

  private void weigh(double[] scores, DayEvidence seen) {
    // Above the neighbours at its site, it is they that have a fault or dirt.
    DayEvidence evidence =
        new DayEvidence(
            yardstick.isNeighbours() && yardstick != Yardstick.NEARBY_SITES
                ? Math.min(REFERENCE.highestAmongNeighbours(), seen.level())
                : seen.level(),
            seen.error(),
            yardstick.daysToShow() == 1
                ? seen.weight()
                : Math.min(
                    seen.weight(),
                    (FAULT_COST - 1) / (yardstick.daysToShow() - 1)
                        + 0.4 * (yardstick.daysToShow() - 2)),
            seen.atLeast());
    double logSeen = Math.log(evidence.level());
    for (int state = 0; state < scores.length; state++) {
      scores[state] +=
          evidence.of(logSeen - logLevel(state % LEVELS) - logSharesLeft[state / LEVELS]);
    }
  }
}
