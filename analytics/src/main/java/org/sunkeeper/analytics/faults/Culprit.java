package org.sunkeeper.analytics.faults;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;

/**
 * The part of an array that a day's loss was traced to, or a sensor that feigned one.
 *
 * @param sensor the key of the sensor that shows it, or empty
 * @param figure what its kind says, or 0
 * @param lossShare of the array's power, or NaN if that changes with the sun
 * @param faultClass that the day's samples were given for it
 */
@Internal
public record Culprit(
    Kind kind, String sensor, double figure, double lossShare, FaultClass faultClass) {

  private static final int SAME_WITHIN_PERCENT = 3;

  /** The names are stored. */
  public enum Kind {
    DEAD_STRING,
    /** The figure is the share of its current that it lacks. */
    WEAK_STRING,
    /** The figure is its azimuth. */
    PLANE,
    TRACKER,
    /** A string's current is missing, and the array's power is not. */
    CURRENT_SENSOR,
    /** A tracker's angle stands still, and the power shows that it tracks. */
    ANGLE_SENSOR
  }

  /** Those of a day that an episode of some class is about, unless a larger loss came on top. */
  public static List<Culprit> behind(FaultClass episode, List<Culprit> ofDay) {
    return List.copyOf(
        ofDay.stream()
            .filter(
                one ->
                    episode.cause().equals(one.faultClass.cause())
                        && (episode.state() == State.TRACKER_STALLED
                            || Math.abs(episode.count() - one.faultClass.count())
                                <= SAME_WITHIN_PERCENT))
            .collect(
                Collectors.toMap(
                    one -> one.kind + one.sensor,
                    one -> one,
                    (earlier, later) -> later,
                    LinkedHashMap::new))
            .values());
  }
}
