package org.sunkeeper.analytics.plant;

import org.sunkeeper.analytics.Internal;

/**
 * How a sensor's readings are put right on their way out.
 *
 * @param factor multiplies each value as it was received; −1 turns the sign
 * @param wrapsAt the range of a register that overflows, in the sensor's unit, or 0
 */
@Internal
public record SensorHabits(double factor, Sends sends, double wrapsAt) {
  public static final SensorHabits USUAL = new SensorHabits(1, Sends.PERIODIC, 0);

  /** The names are stored. */
  public enum Sends {
    PERIODIC,
    /** A value stands until the next. */
    CHANGES
  }
}
