package org.sunkeeper.ejb.demo;

import java.util.List;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * A simulated array of the demo, and what befalls it.
 *
 * @param historyDays how long before the demo's first start its readings begin
 * @param dustPerDay the share of light that a dry day's dust takes, between washes
 */
record DemoArray(
    String key,
    String name,
    PvArray nameplate,
    int historyDays,
    double dustPerDay,
    List<Fault> faults) {

  private static final int DAYS_BETWEEN_WASHES = 35;

  /** An injected fault, in days since the midnight before the demo's first start. */
  record Fault(double fromDay, double toDay, FaultClass faultClass) {
    static Fault since(double fromDay, FaultClass faultClass) {
      return new Fault(fromDay, Double.POSITIVE_INFINITY, faultClass);
    }
  }

  /** The share of healthy, clean power that it gives at a moment. */
  double shareAt(double day) {
    double lost =
        faults.stream()
            .filter(fault -> day >= fault.fromDay && day < fault.toDay)
            .mapToDouble(fault -> fault.faultClass.lossShare(nameplate))
            .max()
            .orElse(0);
    return (1 - lost)
        * (1 - dustPerDay * Math.floorMod((long) Math.floor(day) - 5, DAYS_BETWEEN_WASHES));
  }
}
