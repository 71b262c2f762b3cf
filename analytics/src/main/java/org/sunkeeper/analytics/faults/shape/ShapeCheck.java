package org.sunkeeper.analytics.faults.shape;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * Follows the shape of an array's days from its power alone, as the likeliest path of a hidden
 * Markov model. Only sunshine shows a shape, so a fault lasts through dull days.
 */
@Internal
public final class ShapeCheck {
  public static final ShapeCheck NONE = new ShapeCheck(Map.of());

  private static final int MOST_DAYS = 130;
  private static final int FEWEST_SLOTS = 8;
  private static final double ONSET_COST = 16;
  private static final double REPAIR_COST = 7;
  private static final double CHANGE_COST = 14;
  private static final double LASTING_COST = 0.05;

  /**
   * The most that one day gives. Haze may favour a plane, and two days of lying flat may be a stow.
   */
  private static final double MOST_EVIDENCE = 24;

  private static final double MOST_PLANE_EVIDENCE = 13;
  private static final double MOST_FLAT_EVIDENCE = 7.5;

  /** A day that never has this share of a clear sky's power has had no sun. */
  private static final double SUNNY_FROM = 0.3;

  /** Among so many faults, one fits the clouds of any day this well. */
  private static final double BY_CHANCE = 1.5;

  private static final double FLAT_WITHIN_DEGREES = 10;

  /** A fault that takes the same share all day within this has no shape of its own. */
  private static final double LEAST_CONTRAST = 0.07;

  /** Of a clear day, against the array's usual one and against the clear-sky model. */
  private static final double[] LEVELS = levels(0.9, 1.07);

  private static final double[] UNLEARNED_LEVELS = levels(0.84, 1.11);

  /** A loss of the same share all day, which is the business of other steps. */
  private static final double[] LOWERED_LEVELS = levels(0.3, 0.9);

  private static final double LOWERED_COST = 1;

  private final Map<LocalDate, ShapeFault> faults;

  private ShapeCheck(Map<LocalDate, ShapeFault> faults) {
    this.faults = faults;
  }

  /** The days are in their order. */
  public static ShapeCheck of(
      List<DaySurvey> surveys, PvArray array, Location location, PvPowerModel model) {
    List<ShapeFault> possible = ShapeFault.possibleAt(array);
    if (possible.isEmpty()) {
      return NONE;
    }
    List<DaySurvey> days = surveys.subList(Math.max(0, surveys.size() - MOST_DAYS), surveys.size());
    int[] path =
        decode(
            days.stream().map(day -> new DayCourse(day, array, location, model)).toList(),
            possible);
    return new ShapeCheck(
        IntStream.range(0, path.length)
            .filter(day -> path[day] > 0)
            .boxed()
            .collect(
                Collectors.toMap(day -> days.get(day).date(), day -> possible.get(path[day] - 1))));
  }

  public Optional<ShapeFault> on(LocalDate date) {
    return Optional.ofNullable(faults.get(date));
  }

  /** Each day's state: 0 for none, or else the number of its fault. */
  private static int[] decode(List<DayCourse> days, List<ShapeFault> possible) {
    double limitW =
        Quantiles.of(
            days.stream()
                .flatMapToDouble(
                    day -> IntStream.range(0, day.slots().size()).mapToDouble(day::powerW))
                .toArray(),
            0.998);
    UsualCourse usual = new UsualCourse(limitW);
    double[] scores = new double[possible.size() + 1];
    Arrays.fill(scores, 1, scores.length, Double.NEGATIVE_INFINITY);
    int[][] origins = new int[days.size()][scores.length];
    for (int day = 0; day < days.size(); day++) {
      double[] evidence = evidence(days.get(day), usual, possible, limitW);
      double[] before = scores.clone();
      int likeliest = 1 + leader(Arrays.copyOfRange(before, 1, before.length));
      for (int state = 0; state < scores.length; state++) {
        scores[state] = Double.NEGATIVE_INFINITY;
        for (int origin : new int[] {state, 0, likeliest}) {
          double score = before[origin] - cost(origin, state) + evidence[state];
          if (score > scores[state]) {
            scores[state] = score;
            origins[day][state] = origin;
          }
        }
      }
      if (leader(scores) == 0) {
        usual.add(days.get(day));
      }
    }
    int[] path = new int[days.size()];
    for (int day = path.length - 1; day >= 0; day--) {
      path[day] = day + 1 == path.length ? leader(scores) : origins[day + 1][path[day + 1]];
    }
    return path;
  }

  private static double cost(int from, int to) {
    if (from == to) {
      return from == 0 ? 0 : LASTING_COST;
    }
    return to == 0 ? REPAIR_COST : from == 0 ? ONSET_COST : CHANGE_COST;
  }

  /** The log likelihood of each state, over that of a day with its usual shape. */
  private static double[] evidence(
      DayCourse day, UsualCourse usual, List<ShapeFault> possible, double limitW) {
    double[] evidence = new double[possible.size() + 1];
    // Without a history, a loss in one plane cannot be told from a wrong azimuth.
    if (day.slots().size() < FEWEST_SLOTS
        || day.slots().stream().allMatch(slot -> slot.output() < SUNNY_FROM)
        || (!usual.isLearned() && possible.get(0) instanceof ShapeFault.PlaneLoss)) {
      return evidence;
    }
    double[] whole = day.slots().stream().mapToDouble(slot -> 1).toArray();
    double[] learned = usual.on(day).orElse(whole);
    // Under a cloudy season's upper edge, the clear-sky model is the better guide.
    ToDoubleFunction<double[]> fit =
        left ->
            Math.max(
                day.fit(left, UNLEARNED_LEVELS, limitW),
                day.fit(
                    IntStream.range(0, left.length)
                        .mapToDouble(at -> left[at] * learned[at])
                        .toArray(),
                    LEVELS,
                    limitW));
    double sound =
        Math.max(
            fit.applyAsDouble(whole),
            Math.max(
                    day.fit(whole, LOWERED_LEVELS, limitW),
                    day.fit(learned, LOWERED_LEVELS, limitW))
                - LOWERED_COST);
    for (int state = 1; state < evidence.length; state++) {
      double[] left = day.sharesLeft(possible.get(state - 1).facing());
      double contrast = StatUtils.max(left) - StatUtils.min(left);
      evidence[state] =
          Math.min(
              contrast < LEAST_CONTRAST ? 0 : Double.POSITIVE_INFINITY,
              fit.applyAsDouble(left) - sound);
    }
    int best = leader(evidence);
    double most =
        best > 0 && possible.get(best - 1) instanceof ShapeFault.Stall stall
            ? Math.abs(stall.angleDeg()) > FLAT_WITHIN_DEGREES ? MOST_EVIDENCE : MOST_FLAT_EVIDENCE
            : MOST_PLANE_EVIDENCE;
    double scale = Math.min(1, most / Math.max(1, evidence[best] - BY_CHANCE));
    return Arrays.stream(evidence)
        .map(
            one -> Math.max(-MOST_EVIDENCE, scale * (one > 0 ? Math.max(0, one - BY_CHANCE) : one)))
        .toArray();
  }

  private static int leader(double[] scores) {
    return IntStream.range(0, scores.length)
        .reduce((best, next) -> scores[next] > scores[best] ? next : best)
        .orElseThrow();
  }

  private static double[] levels(double lowest, double highest) {
    return DoubleStream.iterate(lowest, level -> level < highest, level -> level + 0.02).toArray();
  }
}
