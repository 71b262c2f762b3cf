package org.sunkeeper.analytics.trough;

/** The flows and temperatures that a loop's estimators are trained for. Flow is at the inlet. */
public record OperatingRange(
    double leastFlowLS,
    double mostFlowLS,
    double leastInletC,
    double mostInletC,
    double mostOutletC) {

  private static final OperatingRange ACUREX = new OperatingRange(0.2, 1.2, 50, 230, 300);
  private static final double LEAST_M_PER_S = 0.3;
  private static final double MOST_M_PER_S = 4;
  private static final double MOST_SHARE_LOST = 0.2;

  /** A pump that rests at its limit reads a little beyond it. */
  private static final double FLOW_TOLERANCE = 0.06;

  public static OperatingRange of(Loop loop) {
    double limitC = loop.fluid().limitC();
    return loop.collector() == Collector.ACUREX
        ? ACUREX
        : new OperatingRange(
            1000 * LEAST_M_PER_S * loop.boreM2(),
            1000 * MOST_M_PER_S * loop.boreM2(),
            40,
            limitC - 20,
            limitC);
  }

  /** Whether the sun could give a loop this rise at this flow, or its losses take that much. */
  static boolean isSteadyRise(Loop loop, double flowLS, double inletC, double outletC) {
    double gainWPerM =
        loop.flowKgS(flowLS, inletC) * loop.fluid().heatJKg(inletC, outletC) / loop.activeLengthM();
    return gainWPerM <= loop.mostAbsorbedWPerM()
        && gainWPerM >= -MOST_SHARE_LOST * loop.mostAbsorbedWPerM();
  }

  public boolean holds(double flowLS, double inletC, double outletC) {
    return flowLS >= leastFlowLS * (1 - FLOW_TOLERANCE)
        && flowLS <= mostFlowLS * (1 + FLOW_TOLERANCE)
        && inletC >= leastInletC
        && inletC <= mostInletC
        && outletC <= mostOutletC;
  }
}
