package org.sunkeeper.analytics.faults.filter;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Finds the days on which power jumps about while the light is steady, as when an inverter cannot
 * hold the maximum power point.
 */
final class ErraticPower {
  /**
   * The median jump from one sample to the next, as a logarithm. A healthy array's is about 0.01.
   */
  private static final double LEAST_JUMP = 0.15;

  private static final double HIGHEST_SHARE = 0.8;
  private static final int FEWEST_JUMPS = 6;
  private static final long STEADY_MS = Duration.ofHours(3).toMillis();

  private ErraticPower() {}

  /**
   * Under clouds any power jumps. Such a day counts only beside one that showed it in steady light.
   */
  static Set<LocalDate> days(
      OperatingConditions conditions, IntToDoubleFunction share, IntPredicate telling) {
    List<OperatingConditions.Day> days = conditions.days();
    List<int[]> pairs =
        days.stream()
            .map(
                day ->
                    day.indexes()
                        .skip(1)
                        .filter(i -> telling.test(i) && telling.test(i - 1))
                        .toArray())
            .toList();
    boolean[] erratic = new boolean[days.size()];
    for (int day = 0; day < erratic.length; day++) {
      int[] steady =
          Arrays.stream(pairs.get(day)).filter(i -> !conditions.isSkyBroken(i)).toArray();
      erratic[day] =
          steady.length >= FEWEST_JUMPS
              && conditions.lengthMs(steady) >= STEADY_MS
              && jumps(pairs.get(day), share, LEAST_JUMP)
              && jumps(steady, share, LEAST_JUMP);
    }
    for (int day = 1; day < erratic.length; day++) {
      erratic[day] |=
          erratic[day - 1]
              && (pairs.get(day).length < FEWEST_JUMPS
                  || jumps(pairs.get(day), share, LEAST_JUMP / 2));
    }
    for (int day = erratic.length - 2; day >= 0; day--) {
      erratic[day] |=
          erratic[day + 1]
              && pairs.get(day).length >= FEWEST_JUMPS
              && jumps(pairs.get(day), share, LEAST_JUMP);
    }
    return IntStream.range(0, erratic.length)
        .filter(day -> erratic[day])
        .mapToObj(day -> days.get(day).date())
        .collect(Collectors.toSet());
  }

  /** Up and down in turn, unlike the edge of a shadow. */
  private static boolean jumps(int[] pairs, IntToDoubleFunction share, double least) {
    double[] jumps =
        Arrays.stream(pairs)
            .mapToDouble(i -> Math.log(share.applyAsDouble(i) / share.applyAsDouble(i - 1)))
            .toArray();
    long turns =
        IntStream.range(1, jumps.length).filter(at -> jumps[at] * jumps[at - 1] < 0).count();
    return turns >= 0.45 * jumps.length
        && Quantiles.median(Arrays.stream(jumps).map(Math::abs).toArray()) > least
        && Quantiles.median(Arrays.stream(pairs).mapToDouble(share).toArray()) < HIGHEST_SHARE;
  }
}
