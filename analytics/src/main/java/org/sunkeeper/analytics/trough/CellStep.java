package org.sunkeeper.analytics.trough;

/**
 * One cell's two heat balances over one time step, per metre. The exchange between steel and fluid
 * is implicit, and so is as much of the transport as the step's length demands, so no step is
 * unstable. The observer moves its covariance by the same terms.
 */
final class CellStep {
  double lit;
  double lossWPerM;
  double lossWPerMK;
  double exchangeWPerMK;
  double carriedWPerMK;

  /** The part of the transport that is taken at the step's end. */
  double carriedLateWPerMK;

  // Kelvin that the steel or the fluid gains, for each W/m that goes into one of them.
  double steelBySteel;
  double fluidByFluid;
  double crosswise;

  /** The arguments are heat capacities over the step's length. */
  void solveFor(double steelWPerMK, double fluidWPerMK) {
    carriedLateWPerMK = carriedWPerMK > fluidWPerMK ? carriedWPerMK - fluidWPerMK : 0;
    double steel = steelWPerMK + exchangeWPerMK + lossWPerMK;
    double fluid = fluidWPerMK + exchangeWPerMK + carriedLateWPerMK;
    double inverse = 1 / (steel * fluid - exchangeWPerMK * exchangeWPerMK);
    steelBySteel = fluid * inverse;
    fluidByFluid = steel * inverse;
    crosswise = exchangeWPerMK * inverse;
  }
}
