package org.sunkeeper.analytics.trough;

import java.time.Duration;
import java.util.stream.IntStream;

/**
 * An extended Kalman filter on a coarse loop model. The absorbed power is one of its states, which
 * wanders at random, so it follows clouds without an irradiance sensor.
 */
public final class Observer {

  private static final int CELLS_PER_SEGMENT = 6;

  /**
   * After a longer stop or gap, what it knew of the loop is worth less than the outlet's reading.
   */
  private static final long FORGETS_AFTER_MS = Duration.ofMinutes(30).toMillis();

  private static final double SHARE_OF_SUN_AT_START = 0.4;
  private static final double UNKNOWN_AFTER_STOP_C = 8;
  private static final double UNKNOWN_AT_START_C = 2;
  private static final double UNKNOWN_SHARE_OF_RISE = 0.08;

  /** Outlets colder than this share of full sun can explain show a loop that is still warming. */
  private static final double LEAST_SHARE_OF_SUN = -0.1;

  private final LoopSamples samples;
  private final LoopModel model;
  private final Covariance covariance;
  private double absorbedWPerM;

  /** The last sample that had flow and an estimate, or -1. */
  private int last = -1;

  /** Each segment's temperature and its standard error. */
  public record Estimate(double[] segmentsC, double[] errorsC) {}

  /** Takes the estimate at each sample that has flow and an outlet. */
  @FunctionalInterface
  public interface Listener {
    void accept(int sample, Estimate estimate);
  }

  private Observer(LoopSamples samples, Calibration calibration) {
    this.samples = samples;
    model = LoopModel.coarse(samples.loop, calibration, CELLS_PER_SEGMENT);
    covariance =
        new Covariance(
            model,
            LoopModel.coarse(samples.loop, calibration, covarianceCellsPerSegment(samples)),
            samples.loop.mostAbsorbedWPerM());
  }

  /** The covariance costs the cube of its cells. Only the steep front after a stop needs more. */
  private static int covarianceCellsPerSegment(LoopSamples samples) {
    int[] running = IntStream.range(0, samples.size()).filter(samples::flows).toArray();
    return IntStream.range(1, running.length)
            .anyMatch(
                at ->
                    running[at] > running[at - 1] + 1
                        && samples.timesMs[running[at]] - samples.timesMs[running[at - 1]]
                            <= FORGETS_AFTER_MS)
        ? 3
        : 1;
  }

  public static void run(LoopSamples samples, Calibration calibration, Listener listener) {
    Observer observer = new Observer(samples, calibration);
    for (int i = 0; i < samples.size(); i++) {
      if (samples.flows(i) && observer.reach(i) && !Double.isNaN(samples.outletC[i])) {
        observer.correct(samples.outletC[i]);
        listener.accept(i, observer.estimate());
      }
    }
  }

  /** Brings the state to a sample. It cannot start at one that has no outlet. */
  private boolean reach(int i) {
    if (last == i - 1 && samples.follows(i)) {
      runOnTo(i);
    } else if (last >= 0 && samples.timesMs[i] - samples.timesMs[last] <= FORGETS_AFTER_MS) {
      IntStream.rangeClosed(last + 1, i).forEach(this::runOnTo);
      covariance.widen(UNKNOWN_AT_START_C);
    } else if (Double.isNaN(samples.outletC[i])) {
      return false;
    } else if (samples.follows(i)
        && !samples.flows(i - 1)
        && !Double.isNaN(samples.outletC[i - 1])) {
      model.fill(samples.outletC[i - 1]);
      covariance.restart(UNKNOWN_AFTER_STOP_C);
      runOnTo(i);
    } else {
      startRunning(i);
    }
    last = i;
    return true;
  }

  /** A standing loop is presumed out of focus. If it was not, the outlet will tell. */
  private void runOnTo(int i) {

    double beforeWPerM = samples.flows(i - 1) ? absorbedWPerM : 0;
    if (!samples.flows(i)) {
      absorbedWPerM = 0;
    } else if (!samples.flows(i - 1)) {
      absorbedWPerM = SHARE_OF_SUN_AT_START * samples.loop.mostAbsorbedWPerM();
    }
    Drive from = samples.drive(i - 1, beforeWPerM);
    Drive to = samples.drive(i, absorbedWPerM);
    covariance.advance(from, to, samples.secondsBefore(i));
    model.advance(from, to, samples.secondsBefore(i));
  }

  /** From the steady state that has this outlet, found by the secant method. */
  private void startRunning(int i) {
    double fullWPerM = samples.loop.mostAbsorbedWPerM();
    model.settle(samples.drive(i, 0));
    double darkC = model.outletC();
    absorbedWPerM = fullWPerM / 10;
    for (int round = 0; round < 4; round++) {
      model.settle(samples.drive(i, absorbedWPerM));
      double gainC = model.outletC() - darkC;
      double wanted = gainC == 0 ? 0 : absorbedWPerM * (samples.outletC[i] - darkC) / gainC;
      absorbedWPerM = Math.max(-fullWPerM, Math.min(2 * fullWPerM, wanted));
    }
    double riseC = Math.abs(samples.outletC[i] - samples.inletC[i]);
    if (absorbedWPerM < LEAST_SHARE_OF_SUN * fullWPerM) {
      absorbedWPerM = 0;
      model.fill(samples.outletC[i]);
      covariance.restart(Math.max(UNKNOWN_AFTER_STOP_C, riseC / 2));
    } else {
      model.settle(samples.drive(i, absorbedWPerM));
      covariance.restart(UNKNOWN_AT_START_C + UNKNOWN_SHARE_OF_RISE * riseC);
    }
  }

  private void correct(double outletC) {
    absorbedWPerM += covariance.correct(outletC - model.outletC());
  }

  private Estimate estimate() {
    return new Estimate(model.segmentsC(), covariance.segmentErrorsC());
  }
}
