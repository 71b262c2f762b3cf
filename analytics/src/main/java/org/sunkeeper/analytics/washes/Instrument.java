package org.sunkeeper.analytics.washes;

/** A simulated sensor's faults: noise, a coarse resolution, and a lone wild value now and then. */
record Instrument(double noise, double resolution, double wildChance, double wildSize) {

  static Instrument electrical(Dice dice, double fullScale) {
    return new Instrument(
        fullScale * dice.spread(0.0004, 0.012),
        fullScale * dice.spread(0.0001, 0.005),
        dice.chance(0.2) ? 0.001 : 0,
        0.3 * fullScale);
  }

  static Instrument thermometer(Dice dice) {
    return new Instrument(
        dice.spread(0.02, 0.6),
        dice.chance(0.8) ? 0.05 : dice.chance(0.5) ? 0.5 : 1,
        dice.chance(0.2) ? 0.0005 : 0,
        10);
  }

  double read(double value, Dice dice) {
    double wild = wildChance > 0 && dice.chance(wildChance) ? wildSize * dice.normal() : 0;
    return Math.rint((value + wild + noise * dice.normal()) / resolution) * resolution;
  }
}
