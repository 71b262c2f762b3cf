package org.sunkeeper.analytics.plant;

/**
 * What a working sensor can report, in base units.
 *
 * @param spike how far it cannot leave and return within minutes; infinite for what may really jump
 */
record Limits(double lowest, double highest, double spike) {
  static Limits range(double lowest, double highest) {
    return new Limits(lowest, highest, Double.POSITIVE_INFINITY);
  }

  static Limits slow(double lowest, double highest, double spike) {
    return new Limits(lowest, highest, spike);
  }
}
