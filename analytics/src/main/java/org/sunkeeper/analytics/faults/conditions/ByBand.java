package org.sunkeeper.analytics.faults.conditions;

import org.sunkeeper.analytics.Internal;

/** A setting for each {@linkplain OperatingConditions#lightBand band of light}. */
@Internal
public record ByBand(double poor, double fair, double clear) {
  public double at(int band) {
    return band == 0 ? poor : band == 1 ? fair : clear;
  }
}
