package org.sunkeeper.analytics.faults.hmm;

import org.sunkeeper.analytics.faults.conditions.ByBand;

/**
 * The shape of the emissions. Deviations and widths are of ln(measured / expected).
 *
 * @param weight neighbouring samples share their errors, and more so in poor light, so each counts
 *     for less
 * @param tailDensity at the centre of the heavy tail that is added to every class. By it, a loss
 *     between two classes is nearer to them than to no loss, however far from both it is.
 * @param tailWidth of that tail, which is a Cauchy density
 * @param tailDecay the rate of an exponential that thins it
 * @param untrainedDeviation around the PV power model, which knows nothing of the site's shade and
 *     sensors
 * @param cloudDeviation what a broken sky is assumed to add to that
 * @param largeCloudDeviation the same for a large array
 * @param largeFromW the rated power from which an array is large
 * @param leastDeviation that is added to a measured scatter
 * @param widening new days scatter more than the days that a network was fitted to
 * @param fewestSamples that a regime needs for a scatter of its own
 */
record EmissionTuning(
    ByBand weight,
    double tailDensity,
    double tailWidth,
    double tailDecay,
    ByBand untrainedDeviation,
    double cloudDeviation,
    double largeCloudDeviation,
    double largeFromW,
    double leastDeviation,
    double widening,
    int fewestSamples) {

  static final EmissionTuning EMISSION =
      new EmissionTuning(
          /* weight= */ new ByBand(0.2, 0.55, 0.85),
          /* tailDensity= */ 0.3,
          /* tailWidth= */ 0.06,
          /* tailDecay= */ 2.5,
          /* untrainedDeviation= */ new ByBand(0.12, 0.05, 0.022),
          /* cloudDeviation= */ 0.02,
          /* largeCloudDeviation= */ 0.15,
          /* largeFromW= */ 100_000,
          /* leastDeviation= */ 0.009,
          /* widening= */ 1.25,
          /* fewestSamples= */ 30);
}
