package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.readings.Series;

/**
 * The likeliest way through a counter's readings. They are cut into runs that an array can have
 * counted, and the cheapest chain of runs is found by dynamic programming. A cost is about the
 * negative logarithm of a chance.
 */
final class CounterPath {
  private static final double GLITCH = 3;
  private static final double CATCH_UP = 2.75;
  private static final double NIGHTLY_RESET = 0.5;
  private static final double OTHER_RESET = 4;
  private static final double BREAK = 12;

  /**
   * At either end nothing shows that the count comes back, so a climbing run is believed sooner.
   */
  private static final double OPEN_END = 3.5;

  private static final double OPEN_END_CLIMB = 10;

  /** For zeros before the first count, which is what many loggers begin with. */
  private static final double NOT_AWAKE = 0.25;

  /** For taking a daily counter's reset for a glitch. */
  private static final double NO_RESET = 8;

  /** For leaving out a run that lies between its neighbours, as a true one does. */
  private static final double IN_LINE = 4;

  /** A run may follow any of so many runs before it, and of as many long ones. */
  private static final int RUNS_SEEN = 24;

  private static final int LONG_RUN = 3;

  /** Some loggers ask their meter only once an hour, and repeat the count meanwhile. */
  private static final long REPEATED_MS = Duration.ofMinutes(75).toMillis();

  private static final long RESETS_APART_MS = Duration.ofHours(16).toMillis();

  /** How a reading follows the good one before it. */
  enum Link {
    COUNTS_ON,
    /** It stood still, and then added all that was made meanwhile. */
    CATCHES_UP,
    /** It began again from zero. */
    RESETS,
    /** It went on from another value, as a swapped meter does. */
    BREAKS
  }

  /** Readings from a first to a last, both included. The first run's link means nothing. */
  record Run(int first, int last, Link link) {}

  private final long[] timesMs;
  private final double[] wh;
  private final Capacity capacity;
  private final boolean daily;

  /** The first reading of the standstill that each reading is in. */
  private final int[] standsSince;

  /** When the count last fell before each reading. */
  private final long[] lastFallMs;

  /**
   * What it costs to leave out all steps before each reading. A count that climbs is likely real.
   */
  private final double[] climbBefore;

  CounterPath(Series counts, Capacity capacity, boolean daily) {
    this.daily = daily;
    timesMs = counts.timesMs();
    wh = counts.values();
    this.capacity = capacity;
    standsSince = new int[wh.length];
    lastFallMs = new long[wh.length];
    climbBefore = new double[wh.length];
    for (int i = 1; i < wh.length; i++) {
      standsSince[i] = wh[i] == wh[i - 1] ? standsSince[i - 1] : i;
      lastFallMs[i] = wh[i] < wh[i - 1] ? timesMs[i] : lastFallMs[i - 1];
      climbBefore[i] =
          climbBefore[i - 1]
              + (wh[i] > wh[i - 1] && countsOn(i - 1, i)
                  ? 1 + (wh[i] - wh[i - 1]) / capacity.ratedW()
                  : 0);
    }
  }

  int standsSince(int i) {
    return standsSince[i];
  }

  private boolean countsOn(int from, int to) {
    double stepWh = wh[to] - wh[from];
    return stepWh >= 0
        && stepWh
            <= capacity.mostWh(
                Math.max(timesMs[standsSince[from]], timesMs[from] - REPEATED_MS), timesMs[to]);
  }

  /** The runs that are believed, in order. */
  List<Run> cheapest() {
    int[] firsts = cuts().stream().toArray();
    int count = firsts.length;
    IntUnaryOperator lastOf = run -> run + 1 < count ? firsts[run + 1] - 1 : wh.length - 1;
    double[] leftOutBefore = new double[count + 1];
    for (int run = 0; run < count; run++) {
      leftOutBefore[run + 1] =
          leftOutBefore[run]
              + climbBefore[lastOf.applyAsInt(run)]
              - climbBefore[Math.max(0, firsts[run] - 1)];
    }
    double[] cost = new double[count];
    int[] previous = new int[count];
    List<Integer> longRuns = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      cost[run] =
          run == 0
              ? 0
              : (run == 1 && wh[firsts[1] - 1] == 0 ? NOT_AWAKE : OPEN_END)
                  + OPEN_END_CLIMB * leftOutBefore[run]
                  + IN_LINE
                      * inLine(firsts, 0, run, Double.NEGATIVE_INFINITY, wh[firsts[run]], true);
      previous[run] = -1;
      for (int before : candidates(run, longRuns)) {
        int from = lastOf.applyAsInt(before);
        double total = cost[before] + cost(link(from, firsts[run]), from, firsts[run]);
        if (before + 1 < run && total < cost[run]) {
          total +=
              (daily && cost(link(from, from + 1), from, from + 1) == NIGHTLY_RESET ? NO_RESET : 0)
                  + GLITCH
                  + leftOutBefore[run]
                  - leftOutBefore[before + 1]
                  + IN_LINE * inLine(firsts, before + 1, run, wh[from], wh[firsts[run]], false);
        }
        if (total < cost[run]) {
          cost[run] = total;
          previous[run] = before;
        }
      }
      if (lastOf.applyAsInt(run) - firsts[run] + 1 >= LONG_RUN) {
        longRuns.add(run);
      }
    }
    int end = count - 1;
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run < count; run++) {
      double total =
          cost[run]
              + (run + 1 == count
                  ? 0
                  : OPEN_END
                      + OPEN_END_CLIMB * (leftOutBefore[count] - leftOutBefore[run + 1])
                      + IN_LINE
                          * inLine(
                              firsts,
                              run + 1,
                              count,
                              wh[lastOf.applyAsInt(run)],
                              Double.POSITIVE_INFINITY,
                              true));
      if (total < least) {
        least = total;
        end = run;
      }
    }
    List<Run> chain = new ArrayList<>();
    for (int run = end; run >= 0; run = previous[run]) {
      chain.add(
          new Run(
              firsts[run],
              lastOf.applyAsInt(run),
              previous[run] < 0
                  ? Link.COUNTS_ON
                  : link(lastOf.applyAsInt(previous[run]), firsts[run])));
    }
    Collections.reverse(chain);
    return chain;
  }

  private static int[] candidates(int run, List<Integer> longRuns) {
    int nearest = Math.max(0, run - RUNS_SEEN);
    return IntStream.concat(
            IntStream.iterate(run - 1, before -> before >= nearest, before -> before - 1),
            longRuns.subList(Math.max(0, longRuns.size() - 2 * RUNS_SEEN), longRuns.size()).stream()
                .mapToInt(before -> before)
                .filter(before -> before < nearest))
        .toArray();
  }

  /**
   * How many of some runs lie between two counts. At an open end that says little, so they must
   * also catch up from, or to, their neighbour. Where there are too many to look at, those that
   * were looked at stand for them all.
   */
  private double inLine(
      int[] firsts, int fromRun, int toRun, double lowWh, double highWh, boolean openEnd) {
    int seen = Math.min(toRun - fromRun, RUNS_SEEN);
    int found = 0;
    for (int run = fromRun; run < fromRun + seen; run++) {
      int first = firsts[run];
      boolean between = wh[first] > lowWh && wh[first] < highWh;
      found +=
          between && (!openEnd || (first > 0 && link(first - 1, first) == Link.CATCHES_UP)) ? 1 : 0;
    }
    return (double) found / seen * (toRun - fromRun);
  }

  /**
   * Where runs begin. Around a fall, the stretches that overlap in value are runs of their own, and
   * so is a standstill that a jump has led to.
   */
  private BitSet cuts() {
    BitSet cuts = new BitSet();
    cuts.set(0);
    for (int i = 1; i < wh.length; i++) {
      cuts.set(i, !countsOn(i - 1, i));
    }
    BitSet steps = (BitSet) cuts.clone();
    for (int fall : steps.stream().filter(i -> i > 0 && wh[i] < wh[i - 1]).toArray()) {
      int above = fall - 1;
      while (!steps.get(above) && wh[above - 1] > wh[fall]) {
        above--;
      }
      int regained = fall + 1;
      while (regained < wh.length && !steps.get(regained) && wh[regained] < wh[fall - 1]) {
        regained++;
      }
      cuts.set(above);
      cuts.set(regained == wh.length ? fall : regained);
    }
    for (int i = 2; i < wh.length; i++) {
      if (wh[i] != wh[i - 1]
          && standsSince[i - 1] > 0
          && standsSince[i - 1] < i - 1
          && steps.get(standsSince[i - 1])) {
        cuts.set(i);
      }
    }
    return cuts;
  }

  private Link link(int from, int to) {
    if (countsOn(from, to)) {
      return Link.COUNTS_ON;
    }
    if (wh[to] < wh[from]) {
      return wh[to] <= capacity.mostWh(timesMs[from], timesMs[to])
              && wh[to]
                  < wh[from]
                      - wh[to]
                      + capacity.ratedW()
                          * (capacity.mayHaveSlept(timesMs[from], timesMs[to]) ? 24 : 0)
          ? Link.RESETS
          : Link.BREAKS;
    }
    return wh[to] - wh[from] <= capacity.mostWh(timesMs[standsSince[from]], timesMs[to])
        ? Link.CATCHES_UP
        : Link.BREAKS;
  }

  private double cost(Link link, int from, int to) {
    return switch (link) {
      case COUNTS_ON -> 0;
      case CATCHES_UP -> CATCH_UP;
      case RESETS ->
          capacity.mayHaveSlept(timesMs[from], timesMs[to])
                  && timesMs[to] - lastFallMs[from] > RESETS_APART_MS
              ? NIGHTLY_RESET
              : OTHER_RESET;
      case BREAKS -> BREAK;
    };
  }
}
