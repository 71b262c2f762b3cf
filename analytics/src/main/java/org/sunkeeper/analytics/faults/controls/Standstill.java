package org.sunkeeper.analytics.faults.controls;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/**
 * Some hours in which a tracker's angle stood still while the sun moved on.
 *
 * @param samples those in daylight
 */
@Internal
public record Standstill(String sensor, double angleDeg, int[] samples, Cause cause) {
  private static final double LOWEST_SUN = 0.15;
  private static final double STILL_WITHIN_DEGREES = 2;

  /** Controllers backtrack in different ways, and rows stop short of their registered limit. */
  private static final double OFF_FROM_DEGREES = 20;

  private static final long LEAST_MS = Duration.ofMinutes(55).toMillis();
  private static final long LONGEST_STOW_MS = Duration.ofHours(24).toMillis();

  /** Power tells the two apart where a stall would leave less than this share of it. */
  private static final double TELLING_BELOW = 0.8;

  private static final double SUNNY_FROM = 0.6;

  public enum Cause {
    STALL,
    /** It was sent there, and no anemometer says why. */
    STOW,
    /** The power shows that the rows went on tracking. */
    SENSOR,
    /** There has been no sun to tell by, and so no loss. */
    UNKNOWN
  }

  /** The samples that may have been stowed for wind say nothing. */
  public static List<Standstill> all(
      OperatingConditions conditions, Controls controls, BitSet windy) {
    SingleAxisTracker tracker = conditions.array().mounting().tracker();
    List<Standstill> found = new ArrayList<>();
    if (tracker != null) {
      controls
          .anglesDeg()
          .forEach(
              (sensor, series) ->
                  found.addAll(
                      new Search(conditions, tracker, series.at(conditions.timesMs()), controls)
                          .of(sensor, windy)));
    }
    return found;
  }

  private record Search(
      OperatingConditions conditions,
      SingleAxisTracker tracker,
      double[] anglesDeg,
      Controls controls) {

    List<Standstill> of(String sensor, BitSet windy) {
      int[] known =
          IntStream.range(0, conditions.size())
              .filter(
                  i ->
                      conditions.sunUp(i) > LOWEST_SUN
                          && !Double.isNaN(anglesDeg[i])
                          && !windy.get(i))
              .toArray();
      List<Standstill> found = new ArrayList<>();
      int from = 0;
      for (int to = 1; to <= known.length; to++) {
        if (to == known.length
            || Math.abs(anglesDeg[known[to]] - anglesDeg[known[from]]) > STILL_WITHIN_DEGREES) {
          int[] still = Arrays.copyOfRange(known, from, to);
          if (still.length > 1
              && conditions.lengthMs(Arrays.stream(still).filter(this::isOff).toArray())
                  >= LEAST_MS) {
            found.add(new Standstill(sensor, anglesDeg[still[0]], still, causeOf(still)));
          }
          from = to;
        }
      }
      return found;
    }

    private boolean isOff(int i) {
      SunDirection sun = conditions.sun(i);
      return Stream.of(true, false)
          .map(
              backtracking ->
                  new SingleAxisTracker(
                      tracker.axisTilt(),
                      tracker.axisAzimuth(),
                      tracker.maxAngle(),
                      tracker.groundCoverRatio(),
                      backtracking && tracker.backtracking()))
          .allMatch(
              one ->
                  Math.abs(
                          anglesDeg[i]
                              - one.westward(one.rotation(sun.east(), sun.north(), sun.up())))
                      > OFF_FROM_DEGREES);
    }

    private Cause causeOf(int[] still) {
      boolean brief =
          conditions.timeMs(still[still.length - 1]) - conditions.timeMs(still[0])
              < LONGEST_STOW_MS;
      // A motor that fails leaves the row where it was.
      if (brief && isOff(still[0]) && controls.windMPerS().size() == 0) {
        return Cause.STOW;
      }
      Facing tracking = conditions.array().facing();
      Facing stalled = Facing.stalled(tracker, anglesDeg[still[0]]);
      long sunnyMs = 0;
      long trackingMs = 0;
      for (int i : still) {
        double trackingW = clearW(i, tracking);
        double stalledW =
            trackingW + (clearW(i, stalled) - trackingW) / controls.anglesDeg().size();
        long spanMs = conditions.steps().spanMs(i);
        sunnyMs +=
            stalledW > TELLING_BELOW * trackingW && conditions.powerW(i) > SUNNY_FROM * stalledW
                ? spanMs
                : 0;
        trackingMs +=
            stalledW < TELLING_BELOW * trackingW
                    && conditions.powerW(i) > Math.max(1.15 * stalledW, TELLING_BELOW * trackingW)
                ? spanMs
                : 0;
      }
      if (trackingMs >= LEAST_MS && 4 * trackingMs >= sunnyMs) {
        return Cause.SENSOR;
      }
      return sunnyMs > 0 ? Cause.STALL : Cause.UNKNOWN;
    }

    private double clearW(int i, Facing facing) {
      return ModelledPower.clearSkyW(
          conditions.location(),
          conditions.timeMs(i),
          conditions.sun(i),
          facing,
          conditions.powerModel());
    }
  }
}
