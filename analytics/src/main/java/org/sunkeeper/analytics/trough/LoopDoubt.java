package org.sunkeeper.analytics.trough;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * The sensor check that a day failed: why its readings cannot be those of a working loop of this
 * size.
 */
public enum LoopDoubt {
  /** No pump drives oil that fast, or no sun gives that much heat. */
  TOO_MUCH_FLOW,
  THERMOMETERS_SWAPPED,
  /** Under a good sun it gained next to nothing. */
  LITTLE_GAIN;

  private static final double FASTEST_M_PER_S = 12;
  private static final double LASTING_HOURS = 1;
  private static final double MOST_EFFICIENCY = 1;
  private static final double LITTLE_SHARE = 0.25;
  private static final double SURELY_WORKING_SHARE = 0.1;

  /** Of the samples with flow and an outlet at these indices. */
  static Optional<LoopDoubt> of(LoopSamples samples, int[] running) {
    Loop loop = samples.loop;
    ToDoubleFunction<IntPredicate> hours =
        when -> Arrays.stream(running).filter(when).mapToDouble(samples::hours).sum();
    double sunnyHours = hours.applyAsDouble(i -> Lesson.isSunny(samples, i));
    double tooMuchHours =
        hours.applyAsDouble(
            i ->
                loop.speedMPerS(samples.flowKgS[i], samples.inletC[i]) > FASTEST_M_PER_S
                    || samples.gainW(i)
                        > MOST_EFFICIENCY
                            * loop.mirrorAreaM2()
                            * (Lesson.isSunny(samples, i)
                                ? samples.beamWM2[i]
                                : Loop.STRONGEST_SUN_W_M2));
    if (tooMuchHours >= Math.max(LASTING_HOURS, sunnyHours / 2)) {
      return Optional.of(TOO_MUCH_FLOW);
    }
    double workingW = SURELY_WORKING_SHARE * loop.ratedW();
    if (hours.applyAsDouble(i -> samples.gainW(i) < -2 * workingW) >= 2 * LASTING_HOURS
        && hours.applyAsDouble(i -> samples.gainW(i) > workingW) < LASTING_HOURS) {
      return Optional.of(THERMOMETERS_SWAPPED);
    }
    double gainingHours =
        hours.applyAsDouble(
            i ->
                Lesson.isSunny(samples, i)
                    && samples.gainW(i)
                        > LITTLE_SHARE
                            * samples.beamWM2[i]
                            * loop.mirrorAreaM2()
                            * loop.collector().usualEfficiency());
    return sunnyHours >= 3 * LASTING_HOURS && gainingHours < LASTING_HOURS / 2
        ? Optional.of(LITTLE_GAIN)
        : Optional.empty();
  }
}
