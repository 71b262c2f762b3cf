package org.sunkeeper.ejb.plant;

import java.util.List;
import java.util.OptionalDouble;

/**
 * An installation in one line.
 *
 * @param textKey the line's key in the pages' resource bundle
 * @param lostKwhPerDay what its present state costs, if that is known
 * @param recentKwh its output on the newest days, with NaN for a day without data
 * @param recentFault which of those days had a fault
 */
public record Status(
    Severity severity,
    String textKey,
    List<Object> arguments,
    OptionalDouble lostKwhPerDay,
    double[] recentKwh,
    boolean[] recentFault) {

  /** Worst first. */
  public enum Severity {
    FAULT,
    ATTENTION,
    CHECK,
    UNKNOWN,
    OK
  }

  /** The days that the small plot shows. */
  public static final int PLOTTED_DAYS = 30;

  public static Status unknown(String textKey) {
    return new Status(
        Severity.UNKNOWN,
        textKey,
        List.of(),
        OptionalDouble.empty(),
        new double[0],
        new boolean[0]);
  }
}
