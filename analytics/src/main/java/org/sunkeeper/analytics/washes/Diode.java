package org.sunkeeper.analytics.washes;

import java.util.function.Predicate;

/**
 * The single-diode model without a shunt, in shares of the array's open-circuit voltage and
 * short-circuit current at standard conditions.
 *
 * @param ideality the diode's thermal voltage over the open-circuit voltage
 * @param lightSlope how far the open-circuit voltage falls with the logarithm of the light
 * @param resistance the voltage that the series resistance takes at full current
 */
record Diode(double ideality, double lightSlope, double voltageLossPerK, double resistance) {

  record Point(double voltage, double current) {}

  Point open(double suns, double cellC) {
    double voltage =
        1 - voltageLossPerK * (cellC - 25) + lightSlope * Math.log(Math.max(1e-4, suns));
    return new Point(voltage * Math.min(1, suns / 0.005), 0);
  }

  /** The point at which it gives a share of its light's current. */
  private Point at(double share, double suns, double openVoltage) {
    return new Point(
        Math.max(0, openVoltage + ideality * Math.log(1 - share) - resistance * share * suns),
        share * suns);
  }

  Point mostPower(double suns, double cellC) {
    double open = open(suns, cellC).voltage();
    return at(0.8 * open / (0.8 * open + ideality), suns, open);
  }

  /** The point nearest to open circuit at which a load has enough. */
  Point meeting(Predicate<Point> enough, double suns, double cellC) {
    double open = open(suns, cellC).voltage();
    double low = 0;
    double high = 1;
    for (int round = 0; round < 11; round++) {
      double share = (low + high) / 2;
      if (enough.test(at(share, suns, open))) {
        high = share;
      } else {
        low = share;
      }
    }
    return at((low + high) / 2, suns, open);
  }
}
