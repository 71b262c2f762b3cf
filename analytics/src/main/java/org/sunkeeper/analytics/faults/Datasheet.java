package org.sunkeeper.analytics.faults;

import java.util.OptionalDouble;

/**
 * What a module's label adds to its power.
 *
 * @param powerPerK the share of power gained for each kelvin, which is negative
 */
public record Datasheet(OptionalDouble vmpV, double powerPerK) {
  /** Crystalline silicon. */
  public static final Datasheet USUAL = new Datasheet(OptionalDouble.empty(), -0.004);
}
