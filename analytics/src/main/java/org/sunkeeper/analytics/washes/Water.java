package org.sunkeeper.analytics.washes;

/**
 * The water of one wash. It reaches the thermometer's module sooner or later than the others.
 *
 * @param reach how far it cools a module from its dry temperature towards its own
 * @param coolingSeconds the time constant of that cooling
 */
record Water(
    double fromSeconds,
    double toSeconds,
    double thermometerFromSeconds,
    double belowAirK,
    double reach,
    double coolingSeconds) {

  static Water of(Disturbance cleaner, Dice dice) {
    double length = cleaner.toSeconds - cleaner.fromSeconds;
    return new Water(
        cleaner.fromSeconds,
        cleaner.toSeconds + (dice.chance(0.5) ? 0 : dice.between(0, 300)),
        cleaner.fromSeconds + (dice.chance(0.6) ? 0 : dice.between(0, 0.5) * length),
        dice.between(-2, 9),
        dice.between(0.35, 0.95),
        dice.spread(15, 260));
  }

  boolean wets(double seconds, boolean thermometer) {
    return seconds >= (thermometer ? thermometerFromSeconds : fromSeconds) && seconds < toSeconds;
  }

  double wetC(double dryC, double airC) {
    return dryC - reach * (dryC - airC + belowAirK);
  }
}
