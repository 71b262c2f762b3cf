package org.sunkeeper.analytics.trough;

/** The whole ACUREX field as one heat balance: the paper's equation 4. */
public record LumpedField(double opticalEfficiency) {

  private static final double CAPACITY_J_PER_K = 2267e3;
  private static final double FLUID_J_PER_M3_K = 1.924e6;
  private static final double LOSS_W_PER_K = 1050;
  private static final double MIRRORS_M2 = 2674;

  /** The beam is direct irradiance times the geometric efficiency. */
  public record Weather(double beamWM2, double inletC, double airC) {}

  public double outletRiseCPerS(Weather weather, double outletC, double flowM3S) {
    return (netW(weather, outletC) - flowM3S * FLUID_J_PER_M3_K * (outletC - weather.inletC))
        / CAPACITY_J_PER_K;
  }

  /** The flow that holds an outlet above the inlet. It is negative if the sun cannot. */
  public double steadyFlowM3S(Weather weather, double outletC) {
    return netW(weather, outletC) / (FLUID_J_PER_M3_K * (outletC - weather.inletC));
  }

  private double netW(Weather weather, double outletC) {
    return opticalEfficiency * MIRRORS_M2 * weather.beamWM2
        - LOSS_W_PER_K * ((weather.inletC + outletC) / 2 - weather.airC);
  }
}
