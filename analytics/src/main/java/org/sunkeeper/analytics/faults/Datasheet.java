package org.sunkeeper.analytics.faults;

import java.util.OptionalDouble;
import org.sunkeeper.analytics.solar.PvPowerModel;

/**
 * What a module's datasheet adds to its rated power.
 *
 * @param powerPerK the temperature coefficient of Pmax, as a share, which is negative
 */
public record Datasheet(OptionalDouble vmpV, double powerPerK) {
  /** Crystalline silicon. */
  public static final Datasheet USUAL =
      new Datasheet(OptionalDouble.empty(), PvPowerModel.USUAL_GAMMA_PER_K);
}
