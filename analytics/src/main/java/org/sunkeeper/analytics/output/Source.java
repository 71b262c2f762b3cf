package org.sunkeeper.analytics.output;

import org.sunkeeper.analytics.Internal;

/**
 * A way to know an array's output, in the order in which they are believed. The names are stored.
 */
@Internal
public enum Source {
  COUNTER,
  INTERVAL_ENERGY,
  AC_POWER,
  DC_POWER,
  /** Voltage times current. */
  DC_PRODUCT;

  /** Whether it is measured before the inverter. A meter is taken to sit behind it. */
  public boolean isDc() {
    return this == DC_POWER || this == DC_PRODUCT;
  }

  public boolean isMeter() {
    return this == COUNTER || this == INTERVAL_ENERGY;
  }
}
