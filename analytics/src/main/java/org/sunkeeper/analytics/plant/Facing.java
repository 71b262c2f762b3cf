package org.sunkeeper.analytics.plant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/** The ways that an array's modules face under any sun, each with its share of the rated power. */
@Internal
public final class Facing {
  private final List<UnaryOperator<SunDirection>> normals;
  private final double[] shares;

  private Facing(List<UnaryOperator<SunDirection>> normals, double... shares) {
    this.normals = normals;
    this.shares = shares;
  }

  public static Facing fixed(SunDirection normal) {
    return new Facing(List.of(sun -> normal), 1);
  }

  public static Facing tracking(SingleAxisTracker tracker) {
    return new Facing(
        List.of(sun -> turned(tracker, tracker.rotation(sun.east(), sun.north(), sun.up()))), 1);
  }

  /** Of a tracker that stands still, at an angle that is positive towards the west. */
  public static Facing stalled(SingleAxisTracker tracker, double angle) {
    return fixed(turned(tracker, tracker.westward(angle)));
  }

  static Facing of(List<Mounting.Part> planes) {
    double strings = planes.stream().mapToInt(Mounting.Part::strings).sum();
    return new Facing(
        planes.stream()
            .map(part -> part.plane().normal())
            .<UnaryOperator<SunDirection>>map(normal -> sun -> normal)
            .toList(),
        planes.stream().mapToDouble(part -> part.strings() / strings).toArray());
  }

  private static SunDirection turned(SingleAxisTracker tracker, double rotation) {
    double[] normal = tracker.normal(rotation);
    return new SunDirection(normal[0], normal[1], normal[2]);
  }

  /** With a part of one of its planes out, so that its shares no longer add up to 1. */
  public Facing losing(int plane, double part) {
    double[] left = shares.clone();
    left[plane] *= 1 - part;
    return new Facing(normals, left);
  }

  /**
   * The sum over its planes of some figure, which is given each one's normal, times their shares.
   */
  public double sum(SunDirection sun, ToDoubleFunction<SunDirection> figure) {
    double sum = 0;
    for (int at = 0; at < shares.length; at++) {
      sum += shares[at] * figure.applyAsDouble(normals.get(at).apply(sun));
    }
    return sum;
  }

  /** Of the angle of incidence. Each of several planes counts by the beam that it catches. */
  public double cosAoi(SunDirection sun) {
    double caught = shares.length == 1 ? 0 : sum(sun, normal -> Math.max(0, sun.cosineTo(normal)));
    return caught == 0
        ? sum(sun, sun::cosineTo)
        : sum(sun, normal -> Math.pow(Math.max(0, sun.cosineTo(normal)), 2)) / caught;
  }
}
