package org.sunkeeper.analytics.trough;

import java.util.Arrays;

/** What the distributed model needs to know of a metre of tube and the fluid in it. */
class Tube {
  private static final double LAMINAR_NUSSELT = 4.36;
  private static final int TABLE_STEP_C = 10;
  private static final int TABLE_ROWS = 47;

  final Loop loop;

  private final Calibration calibration;
  private final double laminarWPerMK;

  /** The powers in the film's correlation would take most of a simulation's time. */
  private final double[] filmWPerMK = new double[TABLE_ROWS];

  Tube(Loop loop, Calibration calibration) {
    this.loop = loop;
    this.calibration = calibration;
    laminarWPerMK = Math.PI * LAMINAR_NUSSELT * loop.fluid().conductivityWMK(loop.referenceC());
    Arrays.setAll(
        filmWPerMK,
        row ->
            Math.PI
                * loop.innerDiameterM()
                * loop.collector().filmAtUnitFlowWM2K(loop, row * TABLE_STEP_C));
  }

  double steelJPerMK() {
    return calibration.steelFactor() * loop.steelJPerMK();
  }

  double fluidJPerMK(double fluidC) {
    return loop.fluidJPerMK(fluidC);
  }

  double heatCapacityJKgK(double fluidC) {
    return loop.fluid().heatCapacityJKgK(fluidC);
  }

  double lossWPerM(double steelC, Drive drive) {
    return calibration.lossFactor()
        * loop.collector().lossWPerM(loop, steelC, drive.airC(), drive.windMPerS());
  }

  /** From steel to fluid. The flow is in kg/s, raised to the film's exponent. */
  double exchangeWPerMK(double fluidC, double raisedFlow) {
    double position = fluidC > 0 ? fluidC / TABLE_STEP_C : 0;
    int row = Math.min(TABLE_ROWS - 2, (int) position);
    double beyond = position - row < 1 ? position - row : 1;
    double turbulent =
        raisedFlow * (filmWPerMK[row] + beyond * (filmWPerMK[row + 1] - filmWPerMK[row]));
    return turbulent > laminarWPerMK ? turbulent : laminarWPerMK;
  }
}
