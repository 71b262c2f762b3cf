package org.sunkeeper.analytics.trough;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A simulated loop under a drive that does not change. */
public record SteadyState(double flowLS, double inletC, double[] segmentsC) {

  private static final double LEAST_AIR_C = 0;
  private static final double MOST_AIR_C = 42;

  public double outletC() {
    return segmentsC[Loop.SEGMENTS - 1];
  }

  /**
   * Random states over the loop's range of flow, inlet, air and sun, from the model in 1 m cells.
   */
  public static List<SteadyState> draw(Loop loop, Calibration calibration, int count, long seed) {
    OperatingRange range = OperatingRange.of(loop);
    LoopModel model = LoopModel.fine(loop, calibration);
    SplittableRandom random = new SplittableRandom(seed);
    List<SteadyState> states = new ArrayList<>();
    while (states.size() < count) {
      double flowLS = random.nextDouble(range.leastFlowLS(), range.mostFlowLS());
      // Half are drawn near the least flow, where the profile bends most.
      if (random.nextBoolean()) {
        flowLS = random.nextDouble(range.leastFlowLS(), Math.nextUp(flowLS));
      }
      double inletC = random.nextDouble(range.leastInletC(), range.mostInletC());
      Drive drive =
          new Drive(
              loop.flowKgS(flowLS, inletC),
              inletC,
              random.nextDouble(LEAST_AIR_C, MOST_AIR_C),
              Drive.USUAL_WIND_M_PER_S,
              random.nextDouble(loop.mostAbsorbedWPerM()));
      model.settle(drive);
      // A field defocuses rather than overheat, which also ends the search for any loop.
      while (model.outletC() > range.mostOutletC()) {
        drive = drive.absorbing(drive.absorbedWPerM() * random.nextDouble());
        model.settle(drive);
      }
      states.add(new SteadyState(flowLS, inletC, model.segmentsC()));
    }
    return states;
  }
}
