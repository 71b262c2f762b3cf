package org.sunkeeper.analytics.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;

/**
 * A counter that went on at a thousand times its size, or at a thousandth. Since it went on from
 * where it was, nothing is lost.
 *
 * @param inOneUnit all of its readings in the unit in which it climbs as the array can
 * @param lasting a doubt if its newest readings are not in that unit
 */
record UnitChanges(Series inOneUnit, Optional<SensorDoubt> lasting) {
  private static final double STEP = 1000;

  /** A new unit begins with a leap, and lasts for more than one reading. */
  private static final double LEAST_LEAP = 20;

  /** A count goes on within these shares of the one before, with the rounding of fewer digits. */
  private static final double LEAST_SHARE = 0.98;

  private static final double MOST_SHARE = 1.2;

  /** A working array gives about this share of its rating. */
  private static final double USUAL_SHARE = 0.2;

  /** Empty if it never changed. The rating is NaN where it is not known. */
  static Optional<UnitChanges> in(Series counts, double ratedW) {
    double[] wh = counts.values();
    int[] powers = new int[wh.length];
    double followed = wh[0];
    for (int i = 1; i < wh.length; i++) {
      powers[i] = powers[i - 1];
      double scaled = wh[i] / Math.pow(STEP, powers[i]);
      boolean leaps =
          Math.max(wh[i], wh[i - 1]) > LEAST_LEAP * Math.min(wh[i], wh[i - 1])
              && i + 1 < wh.length
              && goesOn(wh[i], wh[i + 1]);
      int change =
          !leaps
              ? 0
              : goesOn(followed, scaled / STEP) ? 1 : goesOn(followed, scaled * STEP) ? -1 : 0;
      powers[i] += change;
      // A glitch is not followed, unless it climbs on as a count does.
      if (change != 0
          || goesOn(followed, scaled)
          || (wh[i] > wh[i - 1] && goesOn(wh[i - 1], wh[i]))) {
        followed = wh[i] / Math.pow(STEP, powers[i]);
      }
    }
    if (Arrays.stream(powers).allMatch(power -> power == 0)) {
      return Optional.empty();
    }
    int right = rightPower(counts, powers, ratedW);
    int last = wh.length - 1;
    int first = last;
    while (first > 0 && powers[first - 1] == powers[last]) {
      first--;
    }
    return Optional.of(
        new UnitChanges(
            new Series(
                counts.timesMs(),
                IntStream.range(0, wh.length)
                    .mapToDouble(
                        i -> Math.rint(1000 * wh[i] / Math.pow(STEP, powers[i] - right)) / 1000)
                    .toArray()),
            powers[last] == right
                ? Optional.empty()
                : Optional.of(
                    new SensorDoubt(
                        "",
                        powers[last] > right
                            ? SensorDoubt.Kind.VALUES_TOO_LARGE
                            : SensorDoubt.Kind.VALUES_TOO_SMALL,
                        counts.timesMs()[first],
                        counts.timesMs()[last],
                        0))));
  }

  private static boolean goesOn(double before, double after) {
    return before > 0 && after >= LEAST_SHARE * before && after <= MOST_SHARE * before;
  }

  /** Among those that occur. Without a rating, it is the first. */
  private static int rightPower(Series counts, int[] powers, double ratedW) {
    double[] wh = counts.values();
    double[] ratesW =
        IntStream.range(1, wh.length)
            .filter(i -> powers[i] == powers[i - 1] && wh[i] > wh[i - 1])
            .mapToDouble(
                i ->
                    (wh[i] - wh[i - 1])
                        / Math.pow(STEP, powers[i])
                        * 3.6e6
                        / (counts.timesMs()[i] - counts.timesMs()[i - 1]))
            .toArray();
    if (Double.isNaN(ratedW) || ratesW.length == 0) {
      return 0;
    }
    double share = Quantiles.median(ratesW) / (USUAL_SHARE * ratedW);
    return Arrays.stream(powers)
        .distinct()
        .boxed()
        .min(Comparator.comparing(power -> Math.abs(Math.log(share * Math.pow(STEP, power)))))
        .orElseThrow();
  }
}
