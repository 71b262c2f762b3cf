package org.sunkeeper.analytics.trough;

/**
 * Holds a simulated ACUREX field's outlet at a set point, by internal model control: the lumped
 * model gives the flow, and its own error against the field shifts the target.
 */
public final class FlowController {

  public static final int LOOPS = 10;

  private static final double BIAS_SETTLES_IN_SECONDS = 500;
  private static final double LEAST_RISE_C = 5;

  private final LumpedField field;
  private final OperatingRange range = OperatingRange.of(Loop.ACUREX);
  private double modelOutletC = Double.NaN;
  private double biasC;

  public FlowController(LumpedField field) {
    this.field = field;
  }

  /** Each loop's flow for the coming seconds. */
  public double flowLS(
      double setPointC, double outletC, LumpedField.Weather weather, double seconds) {
    if (Double.isNaN(modelOutletC)) {
      modelOutletC = outletC;
    }
    biasC += (outletC - modelOutletC - biasC) * Math.min(1, seconds / BIAS_SETTLES_IN_SECONDS);
    double targetC = Math.max(setPointC - biasC, weather.inletC() + LEAST_RISE_C);
    double wantedLS = 1000 * field.steadyFlowM3S(weather, targetC) / LOOPS;
    double flowLS = Math.max(range.leastFlowLS(), Math.min(range.mostFlowLS(), wantedLS));
    modelOutletC += seconds * field.outletRiseCPerS(weather, modelOutletC, flowLS * LOOPS / 1000);
    return flowLS;
  }
}
