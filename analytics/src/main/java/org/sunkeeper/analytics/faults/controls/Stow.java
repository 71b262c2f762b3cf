package org.sunkeeper.analytics.faults.controls;

import java.time.Duration;
import java.util.BitSet;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.readings.Series;

/** In high wind a tracker goes to a safe angle, and stays there for a while. That is no fault. */
@Internal
public final class Stow {
  /** A mean wind that has gusts at which controllers commonly stow. */
  private static final double FROM_M_PER_S = 11;

  private static final long BEFORE_MS = Duration.ofHours(1).toMillis();
  private static final long AFTER_MS = Duration.ofHours(2).toMillis();

  private Stow() {}

  /** The samples at which an array's trackers may have been stowed. */
  public static BitSet possible(OperatingConditions conditions, Series windMPerS) {
    BitSet stowed = new BitSet();
    Series times = new Series(conditions.timesMs(), new double[conditions.size()]);
    for (int i = 0; conditions.array().mounting().tracker() != null && i < windMPerS.size(); i++) {
      if (windMPerS.values()[i] >= FROM_M_PER_S) {
        stowed.set(
            times.indexFrom(windMPerS.timesMs()[i] - BEFORE_MS),
            times.indexFrom(windMPerS.timesMs()[i] + AFTER_MS));
      }
    }
    return stowed;
  }
}
