package org.sunkeeper.analytics.plant;

/** A unit that a sensor reports in, with its conversion to the unit that analyses work in. */
public record Unit(String symbol, double factor, double offset) {

  static Unit of(String symbol, double factor) {
    return new Unit(symbol, factor, 0);
  }

  public double toBase(double value) {
    return value * factor + offset;
  }
}
