package org.sunkeeper.ejb.demo;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * A simulated array of the demo, and what befalls it. Days count from the midnight before the
 * demo's first start.
 *
 * @param historyDays how long before that its readings begin
 */
record DemoArray(
    String key, String name, PvArray nameplate, int historyDays, Dust dust, List<Fault> faults) {
  private static final double MOST_DUST = 0.3;
  private static final double BAD_CONTACT = 0.22;

  /** An injected fault. */
  record Fault(double fromDay, double toDay, FaultClass faultClass) {
    boolean covers(double day) {
      return day >= fromDay && day < toDay;
    }

    static Fault since(double fromDay, FaultClass faultClass) {
      return new Fault(fromDay, Double.POSITIVE_INFINITY, faultClass);
    }
  }

  /**
   * The share of light that a dry day's dust takes, what a wash costs, and the days of past ones.
   */
  record Dust(double perDay, double cleaningCost, List<Integer> washDays) {}

  /** The share of its voltage that a bad contact takes at the rated current. */
  double resistanceAt(double day) {
    return faults.stream()
            .anyMatch(
                fault -> fault.covers(day) && fault.faultClass.equals(FaultClass.HIGH_RESISTANCE))
        ? BAD_CONTACT
        : 0;
  }

  /** The share of healthy, clean power that it gives at a moment, given when it was cleaned. */
  double shareAt(double day, NavigableSet<Double> cleaned) {
    double lost =
        faults.stream()
            .filter(fault -> fault.covers(day))
            .mapToDouble(fault -> fault.faultClass.lossShare(nameplate))
            .max()
            .orElse(0);
    double lastCleaned = Objects.requireNonNullElse(cleaned.floor(day), (double) -historyDays);
    return (1 - lost)
        * (1 - Math.min(MOST_DUST, dust.perDay * (Math.floor(day) - Math.floor(lastCleaned))));
  }
}
