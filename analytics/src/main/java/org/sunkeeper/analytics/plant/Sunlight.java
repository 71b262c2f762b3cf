package org.sunkeeper.analytics.plant;

import java.time.Duration;
import java.util.Arrays;
import org.sunkeeper.analytics.Internal;

/**
 * How much sun there can be between any two times of a span, by quarters of an hour. It knows only
 * the sun's height, so it holds for any plane and any weather.
 */
@Internal
public final class Sunlight {
  public static final long SLOT_MS = Duration.ofMinutes(15).toMillis();

  private static final double SLOT_HOURS = 0.25;

  /** A logger's clock may be an hour off, as where it ignores summer time. */
  private static final int CLOCK_ERROR_SLOTS = 4;

  /** So that what is counted in the dark still has somewhere to go. */
  private static final double DARK = 1e-6;

  private final long firstSlot;
  private final double[] usualBefore;
  private final double[] mostBefore;

  public Sunlight(Location location, long fromMs, long toMs) {
    firstSlot = Math.floorDiv(fromMs, SLOT_MS) - 2 * CLOCK_ERROR_SLOTS;
    double[] up =
        new double[(int) (Math.floorDiv(toMs, SLOT_MS) - firstSlot) + 2 * CLOCK_ERROR_SLOTS];
    Arrays.setAll(
        up, slot -> SunDirection.at(location, (firstSlot + slot) * SLOT_MS + SLOT_MS / 2).up());
    usualBefore = new double[up.length + 1];
    mostBefore = new double[up.length + 1];
    for (int slot = 0; slot < up.length; slot++) {
      double highest =
          Math.max(
              up[slot],
              Math.max(
                  up[Math.max(0, slot - CLOCK_ERROR_SLOTS)],
                  up[Math.min(up.length - 1, slot + CLOCK_ERROR_SLOTS)]));
      usualBefore[slot + 1] = usualBefore[slot] + SLOT_HOURS * Math.max(DARK, up[slot]);
      // A tracker or a steep plane reaches its rating with the sun at about 22°.
      mostBefore[slot + 1] =
          mostBefore[slot] + SLOT_HOURS * Math.max(0, Math.min(1, 0.05 + 2.5 * highest));
    }
  }

  /** The hours, weighted by the cosine of the zenith angle: the shape of a clear day. */
  public double usualHours(long fromMs, long toMs) {
    return before(usualBefore, toMs) - before(usualBefore, fromMs);
  }

  /** The most full-load hours that the sun allows any array. */
  public double mostHours(long fromMs, long toMs) {
    return before(mostBefore, toMs) - before(mostBefore, fromMs);
  }

  private double before(double[] sums, long timeMs) {
    double slot =
        Math.max(0, Math.min(sums.length - 1, (double) (timeMs - firstSlot * SLOT_MS) / SLOT_MS));
    int whole = Math.min(sums.length - 2, (int) slot);
    return sums[whole] + (slot - whole) * (sums[whole + 1] - sums[whole]);
  }
}
