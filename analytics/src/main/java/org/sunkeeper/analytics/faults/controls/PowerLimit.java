package org.sunkeeper.analytics.faults.controls;

import java.util.Optional;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * A span in which an array was told to give less. Its end is exclusive.
 *
 * @param leastW the AC power that it was held to is known to lie between this and the next
 */
@Internal
public record PowerLimit(long fromMs, long toMs, double leastW, double mostW) {
  /** A limit that is this near to the inverter's own holds nothing back. */
  private static final double FULL_FROM = 0.995;

  /** Few inverters are smaller than this share of their arrays' rating. */
  private static final double SMALLEST_INVERTER = 0.65;

  /** Someone has said that it was held back, and not how far. */
  public static PowerLimit unknown(long fromMs, long toMs) {
    return new PowerLimit(fromMs, toMs, 0, Double.POSITIVE_INFINITY);
  }

  /** Empty if it is no limit. */
  public static Optional<PowerLimit> inWatts(long fromMs, long toMs, double limitW, PvArray array) {
    return Optional.of(new PowerLimit(fromMs, toMs, limitW, limitW))
        .filter(limit -> limitW < FULL_FROM * array.inverterLimitW().orElse(array.ratedPowerW()));
  }

  /**
   * As a share of the inverter's own limit, which may not be registered. Empty if it is no limit.
   */
  public static Optional<PowerLimit> asShare(long fromMs, long toMs, double share, PvArray array) {
    return Optional.of(
            new PowerLimit(
                fromMs,
                toMs,
                share * array.inverterLimitW().orElse(SMALLEST_INVERTER * array.ratedPowerW()),
                share * array.inverterLimitW().orElse(array.ratedPowerW())))
        .filter(limit -> share < FULL_FROM);
  }
}
