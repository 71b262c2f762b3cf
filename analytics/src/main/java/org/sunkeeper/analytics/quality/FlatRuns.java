package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Series;

/** Finds where a sensor that follows the sun or the weather has stood still: stuck, or clipped. */
final class FlatRuns {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final long DAY_MS = 24 * HOUR_MS;
  private static final int FEWEST_STUCK = 6;
  private static final int FEWEST_CLIPPED = 4;
  private static final double STUCK_HOURS = 3;
  private static final double MODULE_STUCK_HOURS = 12;
  private static final double AIR_STUCK_HOURS = 30;

  /** Sensors read a little beside zero all night. */
  private static final double DARK_W_M2 = 30;

  private static final double BRIGHT_W_M2 = 100;
  private static final double DUSK_SUN_UP = 0.1;

  private static final double DARK_SHARE_OF_TOP = 0.02;

  /** A dead inverter's offset is the top of its own days, so it needs a measure of its own. */
  private static final double IDLE_SHARE_OF_RATING = 0.005;

  /** A flat top that is this near to its day's highest may be a limit, and so may be true. */
  private static final double TOP_WITHIN = 0.03;

  private static final double STEP_DOWN = 1.1;

  private final long[] timesMs;
  private final double[] values;
  private final Location location;
  private final double idleW;
  private final ObjIntConsumer<Flag> flag;

  /** The rated power may be NaN. */
  FlatRuns(Series read, Location location, double ratedW, ObjIntConsumer<Flag> flag) {
    idleW = ratedW > 0 ? IDLE_SHARE_OF_RATING * ratedW : 0;
    timesMs = read.timesMs();
    values = read.values();
    this.location = location;
    this.flag = flag;
  }

  void flag(Quantity.Course course) {
    if (course == Quantity.Course.POWER) {
      forEachRun(0, values.length, i -> solarDay(i) == solarDay(i - 1), this::flagClipping);
    }
    if (course != Quantity.Course.FREE) {
      forEachRun(
          0,
          values.length,
          i ->
              values[i] == values[i - 1]
                  && timesMs[i] - timesMs[i - 1] <= longestGapMs(course, values[i]),
          (from, to) -> {
            if (to - from >= FEWEST_STUCK
                && hours(from, to) >= STUCK_HOURS
                && isStuck(course, from, to)) {
              IntStream.range(from, to).forEach(i -> flag.accept(Flag.STUCK, i));
            }
          });
    }
  }

  /** Bright light does not come back to the very same value by chance. */
  private static long longestGapMs(Quantity.Course course, double value) {
    return (course == Quantity.Course.SUNLIGHT && value >= BRIGHT_W_M2 ? 8 : 2) * HOUR_MS;
  }

  private interface Run {
    void accept(int from, int to);
  }

  /** The test says whether a reading belongs with the one before it. */
  private static void forEachRun(int first, int end, IntPredicate goesOn, Run run) {
    int from = first;
    for (int to = first + 1; to <= end; to++) {
      if (to == end || !goesOn.test(to)) {
        run.accept(from, to);
        from = to;
      }
    }
  }

  private boolean isStuck(Quantity.Course course, int from, int to) {
    return switch (course) {
      // A room can keep one temperature, but then it does so on the days around too.
      case AIR ->
          hours(from, to) >= AIR_STUCK_HOURS
              && around(from, to).getMax() - around(from, to).getMin() > 3;
      case MODULE ->
          hours(from, to) >= MODULE_STUCK_HOURS
              && hoursWithSun(from, to, up -> up > 0.2) >= STUCK_HOURS;
      // Some loggers rest at night. No working sensor keeps one value from a low sun to a high one.
      case SUNLIGHT ->
          ignoresTheSun(from, to, DARK_W_M2)
              || (values[from] > DARK_W_M2 && hoursWithSun(from, to, up -> up < 0.25) >= 1);
      case POWER ->
          !isHeldDown(from, to)
              && ignoresTheSun(
                  from, to, Math.max(idleW, DARK_SHARE_OF_TOP * around(from, to).getMax()));
      case CURRENT -> {
        double darkA = Math.max(IdleCurrent.MOST_A, DARK_SHARE_OF_TOP * around(from, to).getMax());
        // A logger that sleeps at night still shows the dusk, in which no inverter is at its limit.
        yield ignoresTheSun(from, to, darkA)
            || (values[from] > darkA && hoursWithSun(from, to, up -> up < DUSK_SUN_UP) > 0);
      }
      case METER, FREE -> false;
    };
  }

  /**
   * A reading that sticks keeps its last value. Curtailed power steps down to its value, by day.
   */
  private boolean isHeldDown(int from, int to) {
    return from > 0
        && to < values.length
        && solarDay(from - 1) == solarDay(to)
        && values[from - 1] > STEP_DOWN * values[from]
        && values[to]
            > (SunDirection.at(location, timesMs[from]).east() > 0 ? 1 / STEP_DOWN : STEP_DOWN)
                * values[from]
        && hoursWithSun(from, to, up -> up < DUSK_SUN_UP) == 0;
  }

  private DoubleSummaryStatistics around(int from, int to) {
    return between(timesMs[from] - DAY_MS, timesMs[to - 1] + DAY_MS);
  }

  private boolean ignoresTheSun(int from, int to, double dark) {
    double value = values[from];
    long dayStartMs = solarDay(from) * DAY_MS - solarShiftMs();
    return value > dark
        && (hoursWithSun(from, to, up -> up < -0.05) >= STUCK_HOURS
            || value < (1 - TOP_WITHIN) * between(dayStartMs, dayStartMs + DAY_MS).getMax());
  }

  /**
   * The sun's own top is round: 0.5 % lower after 45 minutes around noon, and 3 % after two hours.
   */
  private void flagClipping(int dayFrom, int dayTo) {
    double top = StatUtils.max(values, dayFrom, dayTo - dayFrom);
    double resolution =
        IntStream.range(dayFrom + 1, dayTo)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(change -> change > 0)
            .min()
            .orElse(top);
    boolean coarse =
        Arrays.stream(values, dayFrom, dayTo)
                .allMatch(
                    value -> Math.abs(Math.IEEEremainder(value, resolution)) < 1e-6 * resolution)
            && resolution > 0.005 * top;
    if (top > 0 && !coarse) {
      flagTop(dayFrom, dayTo, 0.9985 * top, 0.75);
      flagTop(dayFrom, dayTo, 0.992 * top, 2.25);
    } else if (top > 0 && resolution < 0.04 * top) {
      flagTop(dayFrom, dayTo, top, STUCK_HOURS);
    }
  }

  private void flagTop(int dayFrom, int dayTo, double least, double leastHours) {
    forEachRun(
        dayFrom,
        dayTo,
        i -> values[i] >= least && values[i - 1] >= least && timesMs[i] - timesMs[i - 1] <= HOUR_MS,
        (from, to) -> {
          if (to - from >= FEWEST_CLIPPED
              && hours(from, to) >= leastHours
              && SunDirection.at(location, timesMs[(from + to) / 2]).up() > 0) {
            IntStream.range(from, to).forEach(i -> flag.accept(Flag.CLIPPED, i));
          }
        });
  }

  private DoubleSummaryStatistics between(long fromMs, long toMs) {
    Series all = new Series(timesMs, values);
    return Arrays.stream(values, all.indexFrom(fromMs), all.indexFrom(toMs)).summaryStatistics();
  }

  private double hoursWithSun(int from, int to, DoublePredicate up) {
    return LongStream.iterate(
                timesMs[from], timeMs -> timeMs < timesMs[to - 1], timeMs -> timeMs + HOUR_MS / 2)
            .filter(timeMs -> up.test(SunDirection.at(location, timeMs).up()))
            .count()
        / 2.0;
  }

  private double hours(int from, int to) {
    return (double) (timesMs[to - 1] - timesMs[from]) / HOUR_MS;
  }

  private long solarDay(int i) {
    return Math.floorDiv(timesMs[i] + solarShiftMs(), DAY_MS);
  }

  private long solarShiftMs() {
    return (long) (location.longitude() / 360 * DAY_MS);
  }
}
