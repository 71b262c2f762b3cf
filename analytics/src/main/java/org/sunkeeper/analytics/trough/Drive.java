package org.sunkeeper.analytics.trough;

/**
 * The loop's inputs at one moment.
 *
 * @param absorbedWPerM the sunlight that a metre of tube with mirrors takes up
 */
public record Drive(
    double flowKgS, double inletC, double airC, double windMPerS, double absorbedWPerM) {

  /** These stand in where no sensor says. */
  static final double USUAL_AIR_C = 25;

  static final double USUAL_WIND_M_PER_S = 2;

  Drive towards(Drive next, double share) {
    return new Drive(
        flowKgS + share * (next.flowKgS - flowKgS),
        inletC + share * (next.inletC - inletC),
        airC + share * (next.airC - airC),
        windMPerS + share * (next.windMPerS - windMPerS),
        absorbedWPerM + share * (next.absorbedWPerM - absorbedWPerM));
  }

  Drive absorbing(double newWPerM) {
    return new Drive(flowKgS, inletC, airC, windMPerS, newWPerM);
  }
}
