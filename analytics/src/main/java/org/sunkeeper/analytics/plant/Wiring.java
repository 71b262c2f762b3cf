package org.sunkeeper.analytics.plant;

import org.sunkeeper.analytics.Internal;

/**
 * Where a sensor sits in its plant, beyond the installation that it belongs to.
 *
 * @param string the name of the string whose current it measures, or empty
 * @param input the name of the inverter's input that this string feeds, or empty
 * @param revenueMeter whether it counts what the whole site delivers
 */
@Internal
public record Wiring(String string, String input, boolean revenueMeter) {
  public boolean isString() {
    return !string.isEmpty();
  }
}
