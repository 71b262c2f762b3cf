package org.sunkeeper.analytics.faults.hmm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sunkeeper.analytics.faults.filter.SampleWindow;

/**
 * What the hidden Markov model observes in one window of samples.
 *
 * @param shareSteps their median share of the expected power, in steps of {@link Emissions}
 * @param slackSteps how much larger that share may have been without the inverter's limit, or
 *     without recurring shade
 * @param markedClass the index of the class that a person gave it, or -1
 */
record Observation(
    SampleWindow window, int shareSteps, int slackSteps, int regime, int markedClass) {
  private static final float AGAINST_A_MARK = -1000;

  /** Where shade and a fault fit alike, the shade is known to be there. */
  private static final float FAULT_IN_SHADE = -0.02f;

  static Observation of(
      SampleWindow window,
      IntToDoubleFunction shareOf,
      double shadeFloor,
      int regime,
      int markedClass) {
    double[] shares = Arrays.stream(window.samples()).mapToDouble(shareOf).sorted().toArray();
    return new Observation(
        window,
        Emissions.stepsOf(Math.log(shares[shares.length / 2])),
        window.clipped() ? Emissions.ANY_MORE : -Emissions.stepsOf(Math.log(shadeFloor)),
        regime,
        markedClass);
  }

  int[] samples() {
    return window.samples();
  }

  /** Its log likelihood in a class, under the soiling ratio of so many steps above 1. */
  float evidence(Emissions emissions, int classIndex, int ratioStep) {
    return window.weight()
            * emissions
                .grid(regime)[
                Emissions.nearest(emissions.cell(shareSteps, classIndex, ratioStep), slackSteps)]
        + penalty(classIndex);
  }

  float penalty(int classIndex) {
    if (markedClass >= 0) {
      return markedClass == classIndex ? 0 : AGAINST_A_MARK;
    }
    return classIndex > 0 && slackSteps > 0 && !window.clipped()
        ? window.weight() * FAULT_IN_SHADE
        : 0;
  }
}
