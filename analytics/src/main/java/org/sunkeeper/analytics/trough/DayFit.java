package org.sunkeeper.analytics.trough;

import java.util.List;

/**
 * A loop's optics and heat loss on one day, each with its standard error.
 *
 * @param lossWPerM with the tube at the loop's reference temperature, or NaN if the day's sun and
 *     temperatures varied too little to tell loss from dirt
 */
public record DayFit(
    double efficiency, double efficiencyError, double lossWPerM, double lossErrorWPerM) {

  private static final Calibration DEVIATIONS = new Calibration(0.3, 2, 0, 0, 0);

  /** In units of a sound receiver's loss. */
  private static final double LOSS_KNOWN_WITHIN = 0.8;

  /** The rest of the calibration stays as the model has it. */
  public static DayFit of(Lesson trainingDay, Calibration model) {
    OutletFit fit = OutletFit.of(List.of(trainingDay), model, model, DEVIATIONS);
    double soundWPerM = trainingDay.samples().loop.referenceLossWPerM();
    boolean lossKnown = fit.errors().lossFactor() <= LOSS_KNOWN_WITHIN;
    return new DayFit(
        fit.calibration().efficiency(),
        fit.errors().efficiency(),
        lossKnown ? fit.calibration().lossFactor() * soundWPerM : Double.NaN,
        fit.errors().lossFactor() * soundWPerM);
  }

  public boolean knowsLoss() {
    return !Double.isNaN(lossWPerM);
  }
}
