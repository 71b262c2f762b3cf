package org.sunkeeper.analytics.quality;

import org.sunkeeper.analytics.Internal;

/**
 * Something that is wrong with a sensor, between two times.
 *
 * @param figure what its kind says, or 0
 */
@Internal
public record SensorDoubt(String sensor, Kind kind, long fromMs, long toMs, double figure) {
  /** The names are stored. */
  public enum Kind {
    /** Its values are about a thousand times too large. */
    VALUES_TOO_LARGE,
    /** Its values are about a thousand times too small. */
    VALUES_TOO_SMALL,
    /** It counts more than an array of this rating can make. */
    ABOVE_RATING,
    REVERSED,
    /** Its register overflows. The figure is the register's range in W. */
    WRAPS,
    /** It reads no power while another sensor shows that there is some. */
    FALSE_ZEROS,
    /** The figure is its energy over that of the sensor that is believed. */
    DISAGREES,
    /** No inverter makes the measured AC of it. The figure is AC over DC power. */
    DC_DRIFTS,
    /** It is too low for both the DC power and the light. The figure is AC over DC power. */
    AC_FALLS_SHORT,
    /**
     * An irradiance sensor. The figure is what it reads over what the clear sky and the arrays
     * show.
     */
    MISREADS_LIGHT,
    /** A counter gave false values for so long that its count was shared out over days. */
    COUNTER_ASTRAY,
    /** A counter went on from another value. The figure is the step in Wh. */
    COUNTER_BREAK,
    /** A string's current is missing, and its array's power is not. */
    MISSES_CURRENT,
    /** A tracker's angle stands still, and the power shows that it tracks. */
    ANGLE_STUCK
  }

  public SensorDoubt of(String key) {
    return new SensorDoubt(key, kind, fromMs, toMs, figure);
  }

  public boolean overlaps(long otherFromMs, long otherToMs) {
    return fromMs < otherToMs && toMs >= otherFromMs;
  }
}
