package org.sunkeeper.analytics.faults.shape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;

/** The course of an array's own clear days, as the upper edge of its newest healthy ones. */
final class UsualCourse {
  private static final int REMEMBERED_DAYS = 21;
  private static final int LEARNED_FROM_DAYS = 7;
  private static final double UPPER_EDGE = 0.85;
  private static final double CLIPPED_FROM = 0.97;

  /** In a dull season the upper edge may hold no clear sky at all. */
  private static final double DIMMEST_CLEAR_SKY = 0.7;

  private final Deque<double[]> days = new ArrayDeque<>();
  private final double limitW;

  UsualCourse(double limitW) {
    this.limitW = limitW;
  }

  void add(DayCourse day) {
    double[] outputs = new double[DaySurvey.SLOTS];
    Arrays.fill(outputs, Double.NaN);
    for (int at = 0; at < day.slots().size(); at++) {
      outputs[day.slots().get(at).index()] =
          day.powerW(at) < CLIPPED_FROM * limitW ? day.output(at) : Double.POSITIVE_INFINITY;
    }
    days.addLast(outputs);
    if (days.size() > REMEMBERED_DAYS) {
      days.removeFirst();
    }
  }

  boolean isLearned() {
    return days.size() >= LEARNED_FROM_DAYS;
  }

  /** At a day's half hours. Empty until it has been learned. */
  Optional<double[]> on(DayCourse day) {
    double[] edges = IntStream.range(0, DaySurvey.SLOTS).mapToDouble(this::upperEdge).toArray();
    double level = Quantiles.median(edges);
    if (!isLearned() || !(level > DIMMEST_CLEAR_SKY)) {
      return Optional.empty();
    }
    return Optional.of(
        day.slots().stream()
            .mapToDouble(
                slot ->
                    Quantiles.median(
                        Arrays.copyOfRange(
                            edges,
                            Math.max(0, slot.index() - 1),
                            Math.min(edges.length, slot.index() + 2))))
            .map(edge -> Double.isNaN(edge) ? level : edge)
            .toArray());
  }

  /** NaN where it is seldom seen, or is hidden by the inverter's limit. */
  private double upperEdge(int slot) {
    double[] seen =
        days.stream()
            .mapToDouble(day -> day[slot])
            .filter(output -> !Double.isNaN(output))
            .sorted()
            .toArray();
    double edge =
        seen.length < 3 ? Double.NaN : seen[(int) Math.round(UPPER_EDGE * (seen.length - 1))];
    return Double.isFinite(edge) ? edge : Double.NaN;
  }
}
