package org.sunkeeper.analytics.faults.reference;

import org.sunkeeper.analytics.Internal;

/**
 * What an array's power is compared with, where no sensor gives its POA irradiance at each moment.
 */
@Internal
public enum Reference {
  /** GHI, or irradiance beside an energy meter. */
  IRRADIANCE,
  NEIGHBOURS,
  CLEAR_SKY
}
