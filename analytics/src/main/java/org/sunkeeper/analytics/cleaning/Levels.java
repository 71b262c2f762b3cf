package org.sunkeeper.analytics.cleaning;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The daily levels that the soiling fit rests on: measured on dry days, without what faults leave
 * behind, and each with the weight that its scatter earns.
 */
final class Levels {
  private static final int NEIGHBOURS = 3;
  private static final double OUTLIER_DEVIATIONS = 3;
  private static final double OUTLIER_WEIGHT = 0.02;
  private static final double LEAST_SCALE = 0.7;

  /** A fault's class is a count, and the real loss may differ from it by this much. */
  private static final double FAULT_ERROR = 0.004;

  /** A repair can leave a step of this size behind, when the count was not quite right. */
  private static final double LARGEST_MISCOUNT = 0.03;

  final long[] days;
  final double[] values;
  final double[] weights;

  private final int[] faults;
  private final BlindDays blind;

  /** The levels around the days on which a cleaning was seen or reported are always kept. */
  Levels(Evidence evidence, NavigableSet<Long> cleanedDays) {
    blind = evidence.habit().everyDropIsDirt() ? BlindDays.NONE : new BlindDays(evidence.days());
    List<Performance> used =
        evidence.days().stream()
            .filter(
                day ->
                    day.isMeasured()
                        && !blind.contains(day)
                        && !evidence.rain().isRainy(day.date()))
            .filter(
                day ->
                    blind.troubleAfter(day.date().toEpochDay()).stream()
                        .noneMatch(
                            first ->
                                cleanedDays
                                    .subSet(first - BlindDays.CREEPS_IN_DAYS, first)
                                    .isEmpty()))
            .toList();
    faults = used.stream().mapToInt(Performance::fault).toArray();
    days = used.stream().mapToLong(day -> day.date().toEpochDay()).toArray();
    values = used.stream().mapToDouble(Performance::level).toArray();
    double[] errors =
        used.stream()
            .mapToDouble(day -> Math.hypot(day.error(), day.fault() == 0 ? 0 : FAULT_ERROR))
            .toArray();
    levelFaults(used);
    double scale = scale(errors);
    weights = new double[size()];
    Arrays.setAll(
        weights,
        i ->
            (isOutlier(i, scale * errors[i]) ? OUTLIER_WEIGHT : 1)
                / Math.pow(scale * errors[i], 2));
  }

  int size() {
    return days.length;
  }

  /** Whether a day has a soiling ratio. One whose level is impossible has none. */
  boolean knows(Performance day) {
    return day.isMeasured() ? !blind.contains(day) : !Double.isNaN(day.cleanKwh());
  }

  boolean isAfterBlindDays(int i) {
    return blind.lieBetween(days[i - 1], days[i]);
  }

  /**
   * Whether a rise before an index can be told from a repair or a sensor's change, by the levels
   * alone. A cleaning is sudden, and a drift is not.
   */
  boolean showsCleaning(int i, Step rise) {
    return !isAfterBlindDays(i)
        && (faults[i - 1] == faults[i] || rise.size() > LARGEST_MISCOUNT)
        && isSudden(i, rise);
  }

  /** Lines that cannot rise follow a drift as a flight of stairs, which goes up on either side. */
  private boolean isSudden(int i, Step rise) {
    double before = median(i - 2, i) - median(Math.max(0, i - 8), Math.max(1, i - 4));
    double after = median(Math.min(size() - 1, i + 4), i + 8) - median(i, i + 2);
    return before + after < rise.size() / 2;
  }

  /**
   * A fault seldom costs exactly its class's share, and the rest would show as a step at its start
   * and at its repair. A cleaning at one of those moments shows at that one alone, so only what
   * both agree on is taken out.
   */
  private void levelFaults(List<Performance> used) {
    int from = 0;
    for (int to = 1; to <= size(); to++) {
      if (to < size() && used.get(to).fault() == used.get(from).fault()) {
        continue;
      }
      if (used.get(from).fault() != 0 && to - from < size()) {
        double atStart = median(from, Math.min(to, from + 2)) - median(from - 2, from);
        double atEnd = median(Math.max(from, to - 2), to) - median(to, to + 2);
        double offset =
            from == 0
                ? atEnd
                : to == size() ? atStart : Quantiles.median(new double[] {0, atStart, atEnd});
        for (int i = from; i < to; i++) {
          values[i] -= offset;
        }
      }
      from = to;
    }
  }

  /**
   * How much more than their errors the days scatter, by each one's distance from its neighbours.
   */
  private double scale(double[] errors) {
    double[] distances =
        IntStream.range(2, size() - 2)
            .mapToDouble(
                i ->
                    Math.abs(values[i] - (values[i - 2] + values[i + 2]) / 2)
                        / Math.sqrt(
                            Math.pow(errors[i], 2)
                                + (Math.pow(errors[i - 2], 2) + Math.pow(errors[i + 2], 2)) / 4))
            .toArray();
    return distances.length < 8 ? 2 : Math.max(LEAST_SCALE, Quantiles.median(distances) / 0.6745);
  }

  /** A day that fits neither the days before it nor those after, such as the day of a wash. */
  private boolean isOutlier(int i, double error) {
    return DoubleStream.of(median(i - NEIGHBOURS, i), median(i + 1, i + 1 + NEIGHBOURS))
        .noneMatch(side -> Math.abs(values[i] - side) <= OUTLIER_DEVIATIONS * error + 0.005);
  }

  double median(int from, int to) {
    return Quantiles.median(Arrays.copyOfRange(values, Math.max(0, from), Math.min(size(), to)));
  }
}
