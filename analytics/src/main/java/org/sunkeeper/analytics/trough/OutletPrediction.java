package org.sunkeeper.analytics.trough;

import java.time.Duration;
import java.util.Arrays;

/** The loop model run from inlet, flow and weather. It never looks at the measured outlet. */
public final class OutletPrediction {

  private static final int CELLS_PER_SEGMENT = 2;

  /** After this long without flow the loop has cooled to the air. */
  private static final long COLD_AFTER_MS = Duration.ofHours(2).toMillis();

  private OutletPrediction() {}

  /** NaN where the fluid stands or DNI is not known. */
  public static double[] of(LoopSamples samples, Calibration calibration) {
    LoopModel model = LoopModel.coarse(samples.loop, calibration, CELLS_PER_SEGMENT);
    double[] outletC = new double[samples.size()];
    Arrays.fill(outletC, Double.NaN);
    Drive before = null;
    long flowedMs = 0;
    for (int i = 0; i < outletC.length; i++) {
      Drive drive = samples.drive(i, calibration);
      if (Double.isNaN(drive.absorbedWPerM())) {
        before = null;
        continue;
      }
      boolean runsOn = before != null && samples.follows(i);
      if (!samples.flows(i) && (!runsOn || samples.timesMs[i] - flowedMs > COLD_AFTER_MS)) {
        model.fill(drive.airC());
      } else if (before != null && runsOn) {
        model.advance(before, drive, samples.secondsBefore(i));
      } else {
        model.settle(drive);
      }
      if (samples.flows(i)) {
        flowedMs = samples.timesMs[i];
        outletC[i] = model.outletC();
      }
      before = drive;
    }
    return outletC;
  }
}
