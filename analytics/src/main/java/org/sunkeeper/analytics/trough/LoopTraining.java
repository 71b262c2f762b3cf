package org.sunkeeper.analytics.trough;

import java.util.List;
import org.hipparchus.util.MathArrays;

/**
 * A calibration from a loop's days. It is fitted without the newest of them and scored on those,
 * and then fitted again on all, since the newest tell most of today's mirrors.
 *
 * @param heldOutRmseC the first fit's error at the outlet
 * @param scatterC the typical misfit of the last fit
 */
public record LoopTraining(
    Calibration calibration, List<Lesson> heldOut, double heldOutRmseC, double scatterC) {

  /** Mirrors soil, so older days would only blur the efficiency. */
  public static final int MOST_DAYS = 6;

  private static final Calibration DEVIATIONS = new Calibration(0.3, 1, 1, 0.05, 0.05);
  private static final double FITTED_SHARE_OF_ONE_DAY = 0.7;

  /** The days are in time order, and there is at least one. */
  public static LoopTraining of(List<Lesson> trainingSet) {
    Calibration usual = Calibration.usual(trainingSet.get(0).samples().loop);
    int cut = trainingSet.size() - heldOutDays(trainingSet.size());
    List<Lesson> fitted =
        cut > 0
            ? trainingSet.subList(0, cut)
            : List.of(trainingSet.get(0).part(0, FITTED_SHARE_OF_ONE_DAY));
    List<Lesson> heldOut =
        cut > 0
            ? trainingSet.subList(cut, trainingSet.size())
            : List.of(trainingSet.get(0).part(FITTED_SHARE_OF_ONE_DAY, 1));
    Calibration first = OutletFit.of(fitted, usual, usual, DEVIATIONS).calibration();
    OutletFit last = OutletFit.of(trainingSet, first, usual, DEVIATIONS);
    return new LoopTraining(last.calibration(), heldOut, rmseC(heldOut, first), last.scatterC());
  }

  public static int heldOutDays(int days) {
    return Math.max(1, days / 3);
  }

  /** Another calibration's error on the same held-out samples. */
  public double rmseC(Calibration rival) {
    return rmseC(heldOut, rival);
  }

  private static double rmseC(List<Lesson> trainingSet, Calibration calibration) {
    double squares =
        trainingSet.stream()
            .mapToDouble(
                one ->
                    Math.pow(MathArrays.distance(one.measuredC(), one.predictedC(calibration)), 2))
            .sum();
    return Math.sqrt(squares / trainingSet.stream().mapToInt(one -> one.scored().length).sum());
  }
}
