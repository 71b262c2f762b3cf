package org.sunkeeper.analytics.faults.shade;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The times of day at which an array lies in recurring shade, followed from day to day. A fault
 * scales the whole day's course, and shade changes its shape. Shade comes with the seasons, so it
 * creeps in from dawn, from dusk or from where it already is. A loss that appears anywhere else
 * must come back for two weeks before it counts.
 */
@Internal
public final class ShadeZone {
  /** Below this share of the day's level, a slot is in shade. */
  private static final double SHADED_BELOW = 0.87;

  /** From this share of a clear sky on, the sun casts shadows. */
  private static final double SUNNY_FROM = 0.75;

  /**
   * Shade's edge may be this much higher than it was last seen: about 2.5° of the sun's elevation.
   */
  private static final double CREEP_COS_ZENITH = 0.04;

  /** The seasons move it by up to this much more with each day that passes. */
  private static final double CREEP_PER_DAY = 0.007;

  private static final int FARTHEST_CREEP_SLOTS = 5;

  /** Below this share of the day's clear-sky peak, it is dawn or dusk. */
  private static final double DIM_BELOW = 0.25;

  private static final int SETTLED_AFTER_DAYS = 14;
  private static final int REMEMBERED_DAYS = 5;

  /** A slot that is this near to what it was has not changed. */
  private static final double SAME_WITHIN = 0.04;

  private static final double ROUGH_FROM = 0.06;

  /** Within a slot, and from day to day, shade is deeper than its mean by up to this factor. */
  private static final double MARGIN = 1.35;

  /** Less is left to the expected power, which learns it with the reflection at low sun. */
  private static final double ZONE_BELOW = 0.8;

  private final Map<LocalDate, double[]> floors = new HashMap<>();

  /** The newest shares that each slot had of its day's level, in the sun. */
  private final List<Deque<Double>> seen =
      Stream.<Deque<Double>>generate(ArrayDeque::new).limit(DaySurvey.SLOTS).toList();

  /** On how many sunny days in a row each slot was low without being taken for shade. */
  private final int[] lowDays = new int[DaySurvey.SLOTS];

  /** The days are in their order. */
  public ShadeZone(List<DaySurvey> days, LightCheck light) {
    List<DaySurvey> trusted =
        days.stream().filter(day -> light.gain(day.date()).isEmpty()).toList();
    begin(trusted.subList(0, Math.min(trusted.size(), SETTLED_AFTER_DAYS)), light);
    double level = Double.NaN;
    LocalDate followed = trusted.isEmpty() ? LocalDate.EPOCH : trusted.get(0).date();
    for (DaySurvey day : trusted) {
      double[] depths = depths();
      double[] levels = levels(day, light);
      double dayLevel = unshadedLevel(day, levels, depths, level);
      // A better day than the last may begin with the end of a fault, which looks like shade.
      if (!Double.isNaN(dayLevel) && !(dayLevel > level * (1 + 2 * SAME_WITHIN))) {
        double[] shares = Arrays.stream(levels).map(one -> one / dayLevel).toArray();
        long unseenDays = ChronoUnit.DAYS.between(followed, day.date());
        follow(day, shares, reachable(day, depths, unseenDays), depths);
        followed = day.date();
      }
      level = Double.isNaN(dayLevel) ? level : dayLevel;
      floors.put(day.date(), floors(depths));
    }
  }

  /** From the usual depths and the newest ones, each slot as deep as its neighbours. */
  private double[] floors(double[] usual) {
    double[] depths = new double[DaySurvey.SLOTS];
    Arrays.setAll(
        depths,
        slot -> seen.get(slot).isEmpty() ? 1 : Math.min(usual[slot], seen.get(slot).getLast()));
    return IntStream.range(0, depths.length)
        .mapToDouble(
            slot ->
                Arrays.stream(depths, Math.max(0, slot - 1), Math.min(depths.length, slot + 2))
                    .min()
                    .orElseThrow())
        .map(deepest -> deepest < ZONE_BELOW ? Math.max(0.02, 1 - MARGIN * (1 - deepest)) : 1)
        .toArray();
  }

  /**
   * The least share of its power that shade may leave in a slot of a day. It is 1 outside the zone.
   */
  public double floor(LocalDate date, int slot) {
    double[] ofDay = floors.get(date);
    return ofDay == null ? 1 : ofDay[slot];
  }

  /** What was low on nearly all of the first sunny days was there from the start. */
  private void begin(List<DaySurvey> first, LightCheck light) {
    double[] open = depths();
    List<double[]> all =
        first.stream()
            .map(
                day -> {
                  double[] levels = levels(day, light);
                  double level = unshadedLevel(day, levels, open, Double.NaN);
                  return Arrays.stream(levels).map(one -> one / level).toArray();
                })
            .toList();
    for (int slot = 0; slot < DaySurvey.SLOTS; slot++) {
      int at = slot;
      double[] shares = all.stream().mapToDouble(day -> day[at]).filter(Double::isFinite).toArray();
      if (shares.length >= 2 && shares[0] < SHADED_BELOW && shares[1] < SHADED_BELOW) {
        note(slot, Quantiles.median(shares));
      }
    }
  }

  private double[] depths() {
    return seen.stream()
        .mapToDouble(
            shares -> {
              double[] sorted = shares.stream().mapToDouble(Double::doubleValue).sorted().toArray();
              return sorted.length == 0 ? 1 : Math.min(1, sorted[(sorted.length - 1) / 2]);
            })
        .toArray();
  }

  /**
   * The level of each slot in the sun, and NaN for the others. A low sun is weaker than the
   * clear-sky model has it.
   */
  private static double[] levels(DaySurvey day, LightCheck light) {
    double[] levels = new double[DaySurvey.SLOTS];
    Arrays.fill(levels, Double.NaN);
    double sunnyFrom = SUNNY_FROM * Math.min(1.1, light.clearSky(day.date()));
    day.slots().stream()
        .filter(slot -> slot.light() >= (slot.clearSkySuns() < 0.35 ? sunnyFrom / 2 : sunnyFrom))
        .forEach(slot -> levels[slot.index()] = slot.level());
    return levels;
  }

  /**
   * What the day's level would be without the known shade. It stays what it was while a good part
   * of the day does. NaN if the day shows no shape.
   */
  private static double unshadedLevel(
      DaySurvey day, double[] levels, double[] depths, double before) {
    double[] main =
        day.main().stream()
            .mapToDouble(slot -> levels[slot.index()] / depths[slot.index()])
            .filter(Double::isFinite)
            .toArray();
    double median = Quantiles.median(main);
    if (main.length < 6 || !showsShape(day, main, median)) {
      return Double.NaN;
    }
    double[] same =
        IntStream.range(0, levels.length)
            .mapToDouble(slot -> levels[slot] / depths[slot])
            .filter(one -> Math.abs(one / before - 1) < SAME_WITHIN)
            .toArray();
    return same.length >= Math.max(4, main.length / 3) ? Quantiles.median(same) : median;
  }

  /** Not with clouds between the sensor and the array, nor with power that jumps up and down. */
  private static boolean showsShape(DaySurvey day, double[] levels, double median) {
    double[] steps =
        IntStream.range(1, levels.length)
            .mapToDouble(at -> (levels[at] - levels[at - 1]) / median)
            .filter(step -> Math.abs(step) > ROUGH_FROM)
            .toArray();
    long turns =
        IntStream.range(1, steps.length).filter(at -> steps[at] * steps[at - 1] < 0).count();
    return turns <= 3 && (day.isSteady() || steps.length <= levels.length / 4);
  }

  private void follow(DaySurvey day, double[] shares, boolean[] reachable, double[] depths) {
    List<DaySurvey.Slot> told =
        day.slots().stream().filter(slot -> !Double.isNaN(shares[slot.index()])).toList();

    int[] indexes = told.stream().mapToInt(DaySurvey.Slot::index).toArray();
    for (int[] run : Groups.consecutive(indexes, slot -> shares[slot] < SHADED_BELOW)) {
      boolean low = shares[run[0]] < SHADED_BELOW;
      boolean creeps = Arrays.stream(run).allMatch(slot -> reachable[slot]);
      for (int slot : run) {
        lowDays[slot] = low && !creeps ? lowDays[slot] + 1 : 0;
        if (!low || creeps || lowDays[slot] >= (isShaded(slot, depths) ? 2 : SETTLED_AFTER_DAYS)) {
          note(slot, shares[slot]);
        }
      }
    }
  }

  /**
   * The slots that shade may have crept into in some days: those beside it or beside dim light, and
   * those with the sun hardly higher.
   */
  private boolean[] reachable(DaySurvey day, double[] depths, long days) {
    boolean[] reachable = new boolean[DaySurvey.SLOTS];
    double peak = day.slots().stream().mapToDouble(DaySurvey.Slot::clearSkySuns).max().orElse(0);
    // A slow logger's sample fills two slots.
    int beside =
        day.slots().stream().map(DaySurvey.Slot::cosZenith).distinct().count()
                < 0.7 * day.slots().size()
            ? 2
            : 1;
    for (DaySurvey.Slot edge : day.slots()) {
      if (isShaded(edge.index(), depths) || edge.clearSkySuns() < DIM_BELOW * peak) {
        day.slots().stream()
            .filter(
                slot ->
                    Math.abs(slot.index() - edge.index()) <= beside
                        || (Math.abs(slot.index() - edge.index()) <= FARTHEST_CREEP_SLOTS
                            && Math.abs(slot.cosZenith() - edge.cosZenith())
                                <= CREEP_COS_ZENITH + CREEP_PER_DAY * days))
            .forEach(slot -> reachable[slot.index()] = true);
      }
    }
    return reachable;
  }

  private void note(int slot, double share) {
    seen.get(slot).addLast(share);
    if (seen.get(slot).size() > REMEMBERED_DAYS) {
      seen.get(slot).removeFirst();
    }
  }

  private boolean isShaded(int slot, double[] depths) {
    return depths[slot] < SHADED_BELOW
        || (!seen.get(slot).isEmpty() && seen.get(slot).getLast() < SHADED_BELOW);
  }
}
