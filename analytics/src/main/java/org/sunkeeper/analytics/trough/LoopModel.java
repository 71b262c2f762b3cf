package org.sunkeeper.analytics.trough;

import java.util.Arrays;

/**
 * The distributed model: a loop as a chain of cells, each with a temperature for its steel and one
 * for the fluid that leaves it. The mass flow is the same all along, though the oil expands.
 */
public final class LoopModel {
  /** A passive part is insulated pipe. */
  private static final double PASSIVE_LOSS_SHARE = 0.1;

  private static final double LONGEST_STEP_SECONDS = 30;
  private static final int SETTLING_ROUNDS = 4;

  final double[] fluidC;
  final double[] steelC;

  /** The terms of each cell's last step. */
  final CellStep[] steps;

  private final Tube tube;
  private final double cellM;
  private final double shortestStepSeconds;
  private final double[] lit;
  private double inletC;

  LoopModel(Tube tube, int cells, double shortestStepSeconds) {
    this.tube = tube;
    this.shortestStepSeconds = shortestStepSeconds;
    cellM = tube.loop.lengthM() / cells;
    fluidC = new double[cells];
    steelC = new double[cells];
    lit = new double[cells];
    steps = new CellStep[cells];
    Arrays.setAll(lit, i -> tube.loop.activeM(i * cellM, (i + 1) * cellM) / cellM);
    Arrays.setAll(steps, i -> new CellStep());
  }

  /** In cells of 1 m. */
  public static LoopModel fine(Loop loop, Calibration calibration) {
    return new LoopModel(
        new Tube(loop, calibration),
        (int) Math.max(Loop.SEGMENTS, Math.round(loop.lengthM())),
        0.1);
  }

  /** With so many cells in each segment. */
  public static LoopModel coarse(Loop loop, Calibration calibration, int cellsPerSegment) {
    return new LoopModel(new Tube(loop, calibration), cellsPerSegment * Loop.SEGMENTS, 1);
  }

  public void fill(double celsius) {
    inletC = celsius;
    Arrays.fill(fluidC, celsius);
    Arrays.fill(steelC, celsius);
  }

  /** Puts it in the state that a steady drive with some flow would bring it to. */
  public void settle(Drive drive) {
    inletC = drive.inletC();
    double raisedFlow = Math.pow(drive.flowKgS(), Collector.FILM_EXPONENT);
    for (int i = 0; i < fluidC.length; i++) {
      double upstreamC = i == 0 ? inletC : fluidC[i - 1];
      fluidC[i] = upstreamC;
      steelC[i] = upstreamC;
      // An endless step is one round of Newton's method.
      for (int round = 0; round < SETTLING_ROUNDS; round++) {
        stepCell(i, upstreamC, 0, drive, raisedFlow, 0);
      }
    }
  }

  /** Runs on while the drive changes evenly from one to the other. */
  public void advance(Drive from, Drive to, double seconds) {
    int count = stepsFor(from, to, seconds);
    for (int i = 0; i < count; i++) {
      step(from.towards(to, (i + 0.5) / count), seconds / count);
    }
    inletC = to.inletC();
  }

  /** So many that the fluid crosses about one cell in each, which blurs a front least. */
  int stepsFor(Drive from, Drive to, double seconds) {
    double speed =
        tube.loop.speedMPerS(Math.max(from.flowKgS(), to.flowKgS()), Math.max(inletC, outletC()));
    double stepSeconds =
        Math.max(shortestStepSeconds, Math.min(LONGEST_STEP_SECONDS, cellM / speed));
    return (int) Math.max(1, Math.ceil(seconds / stepSeconds));
  }

  void step(Drive drive, double seconds) {
    inletC = drive.inletC();
    double raisedFlow = Math.pow(drive.flowKgS(), Collector.FILM_EXPONENT);
    double upstreamC = inletC;
    double upstreamRiseC = 0;
    for (int i = 0; i < fluidC.length; i++) {
      double beforeC = fluidC[i];
      stepCell(i, upstreamC, upstreamRiseC, drive, raisedFlow, 1 / seconds);
      upstreamC = beforeC;
      upstreamRiseC = fluidC[i] - beforeC;
    }
  }

  private void stepCell(
      int i,
      double upstreamC,
      double upstreamRiseC,
      Drive drive,
      double raisedFlow,
      double perSecond) {
    CellStep step = steps[i];
    double halfRiseC = (fluidC[i] - upstreamC) / 2;
    double middleC = fluidC[i] - halfRiseC;
    double exposed = lit[i] + PASSIVE_LOSS_SHARE * (1 - lit[i]);
    step.lit = lit[i];
    step.lossWPerM = exposed * tube.lossWPerM(steelC[i] - halfRiseC, drive);
    step.lossWPerMK = exposed * tube.lossWPerM(steelC[i] - halfRiseC + 1, drive) - step.lossWPerM;
    step.exchangeWPerMK = tube.exchangeWPerMK(middleC, raisedFlow);
    step.carriedWPerMK = drive.flowKgS() * tube.heatCapacityJKgK(middleC) / cellM;
    step.solveFor(tube.steelJPerMK() * perSecond, tube.fluidJPerMK(fluidC[i]) * perSecond);

    double exchanged = step.exchangeWPerMK * (steelC[i] - fluidC[i]);
    double toSteel = lit[i] * drive.absorbedWPerM() - step.lossWPerM - exchanged;
    double toFluid =
        exchanged
            + step.carriedWPerMK * (upstreamC - fluidC[i])
            + step.carriedLateWPerMK * upstreamRiseC;
    steelC[i] += step.steelBySteel * toSteel + step.crosswise * toFluid;
    fluidC[i] += step.crosswise * toSteel + step.fluidByFluid * toFluid;
  }

  public double outletC() {
    return fluidC[fluidC.length - 1];
  }

  public double[] segmentsC() {
    double[] segments = new double[Loop.SEGMENTS];
    for (int k = 0; k < segments.length; k++) {
      double position = (k + 1.0) * fluidC.length / Loop.SEGMENTS;
      int cell = (int) Math.ceil(position) - 1;
      double upstreamC = cell == 0 ? inletC : fluidC[cell - 1];
      segments[k] = upstreamC + (position - cell) * (fluidC[cell] - upstreamC);
    }
    return segments;
  }

  /** What the whole loop lost to the air during the last step. */
  double lossW() {
    double sum = 0;
    for (CellStep step : steps) {
      sum += step.lossWPerM * cellM;
    }
    return sum;
  }
}
