package org.sunkeeper.analytics.faults.hmm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.faults.filter.SampleWindow;

/**
 * What the hidden Markov model observes in one window of samples.
 *
 * @param shareSteps their median share of the expected power, in steps of {@link Emissions}
 * @param markedClass the index of the class that a person gave it, or -1
 */
record Observation(SampleWindow window, int shareSteps, int band, int markedClass) {
  private static final float AGAINST_A_MARK = -1000;

  static Observation of(
      SampleWindow window, IntToDoubleFunction shareOf, int band, int markedClass) {
    double[] shares = Arrays.stream(window.samples()).mapToDouble(shareOf).sorted().toArray();
    return new Observation(
        window, Emissions.stepsOf(Math.log(shares[shares.length / 2])), band, markedClass);
  }

  int[] samples() {
    return window.samples();
  }

  /** Its log likelihood in a class, under the soiling ratio of so many steps above 1. */
  float evidence(Emissions emissions, int classIndex, int ratioStep) {
    return window.weight()
            * emissions
                .grid(band, window.clipped())[emissions.cell(shareSteps, classIndex, ratioStep)]
        + penalty(classIndex);
  }

  float penalty(int classIndex) {
    return markedClass < 0 || markedClass == classIndex ? 0 : AGAINST_A_MARK;
  }
}
