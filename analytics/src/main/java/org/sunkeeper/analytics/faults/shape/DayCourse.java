package org.sunkeeper.analytics.faults.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * A day's power by half hours, as shares of a clear sky's, and how well some course explains it.
 * Each half hour is either in the sun and on that course, or under a cloud.
 */
final class DayCourse {
  private static final double LOWEST_SUN = 0.25;
  private static final double NO_POWER = 0.02;

  /** How far the half hours of a very clear and of an ordinary clear day scatter. */
  private static final double[] DEVIATIONS = {0.015, 0.035};

  /** The extinction that a day's haze may add or take, for each air mass. */
  private static final double[] HAZES = {-0.03, 0, 0.03};

  private static final double CLOUD_EDGE_COST = 2;

  /** Under a cloud, half an hour is like the last within this, or else has any level. */
  private static final double CLOUD_DEVIATION = 0.08;

  /** Clouds give a plane in the sun's lee this share of a clear sky's power, and no more. */
  private static final double BRIGHTEST_CLOUD = 0.6;

  private static final double CLOUD_ENHANCEMENT = 1.17;
  private static final double BEYOND_CLOUDS_COST = 4;

  private final List<DaySurvey.Slot> slots;
  private final Location location;
  private final PvPowerModel model;
  private final long[] timesMs;
  private final SunDirection[] suns;
  private final double[] healthyW;
  private final double[] underCloud;

  DayCourse(DaySurvey day, PvArray array, Location location, PvPowerModel model) {
    this.location = location;
    this.model = model;
    slots =
        day.slots().stream()
            .filter(slot -> slot.cosZenith() >= LOWEST_SUN && slot.output() > NO_POWER)
            .toList();
    long noonMs = location.solarNoonMs(day.date());
    timesMs = slots.stream().mapToLong(slot -> DaySurvey.timeOf(slot.index(), noonMs)).toArray();
    suns =
        Arrays.stream(timesMs)
            .mapToObj(timeMs -> SunDirection.at(location, timeMs))
            .toArray(SunDirection[]::new);
    healthyW = clearW(array.facing());
    underCloud = new double[slots.size()];
    Arrays.setAll(
        underCloud,
        at ->
            at == 0
                ? 0
                : Math.log(
                    0.5 + 0.5 * Math.exp(logNormal(output(at) - output(at - 1), CLOUD_DEVIATION))));
  }

  private double[] clearW(Facing facing) {
    return IntStream.range(0, suns.length)
        .mapToDouble(at -> ModelledPower.clearSkyW(location, timesMs[at], suns[at], facing, model))
        .toArray();
  }

  List<DaySurvey.Slot> slots() {
    return slots;
  }

  double output(int at) {
    return slots.get(at).output();
  }

  double powerW(int at) {
    return output(at) * healthyW[at];
  }

  /** What is left of the healthy power in the sun, if its modules face so. */
  double[] sharesLeft(Facing facing) {
    double[] shares = clearW(facing);
    Arrays.setAll(shares, at -> shares[at] / healthyW[at]);
    return shares;
  }

  /**
   * The log likelihood of a course in the sun, at the best of some levels, up to the inverter's
   * limit.
   */
  double fit(double[] course, double[] levels, double limitW) {
    double best = Double.NEGATIVE_INFINITY;
    double[] expected = new double[course.length];
    for (double haze : HAZES) {
      double[] hazy =
          IntStream.range(0, course.length)
              .mapToDouble(at -> course[at] * (1 - haze * (1 / suns[at].up() - 1)))
              .toArray();
      for (double level : levels) {
        Arrays.setAll(expected, at -> Math.min(limitW / healthyW[at], level * hazy[at]));
        for (double deviation : DEVIATIONS) {
          best = Math.max(best, likeliestPath(expected, deviation));
        }
      }
    }
    return best;
  }

  private double likeliestPath(double[] expected, double deviation) {
    double sun = 0;
    double cloud = 0;
    double onCourse = logNormal(0, deviation);
    for (int at = 0; at < expected.length; at++) {
      double output = output(at);
      double off = (output - expected[at]) / deviation;
      boolean beyondClouds = output > Math.max(BRIGHTEST_CLOUD, CLOUD_ENHANCEMENT * expected[at]);
      double nextSun = Math.max(sun, cloud - CLOUD_EDGE_COST) + onCourse - off * off / 2;
      cloud =
          Math.max(cloud, sun - CLOUD_EDGE_COST)
              + underCloud[at]
              - (beyondClouds ? BEYOND_CLOUDS_COST : 0);
      sun = nextSun;
    }
    return Math.max(sun, cloud);
  }

  private static double logNormal(double off, double deviation) {
    return -off * off / (2 * deviation * deviation) - Math.log(deviation * Math.sqrt(2 * Math.PI));
  }
}
