package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;

/**
 * One day of a training set: its samples, and those among them that a calibration can be held to.
 *
 * @param scored their indices
 */
public record Lesson(LocalDate date, LoopSamples samples, int[] scored) {

  /** So many passes of a front through the loop wash out a start that the model did not see. */
  private static final double SETTLING_TRANSITS = 1.5;

  private static final double SUNNY_FROM_W_M2 = 200;
  private static final double LEAST_SUNNY_HOURS = 0.75;

  /** A loop that gains less than this share of what its sun should give is out of focus. */
  private static final double FOCUSED_FROM_SHARE = 0.25;

  /**
   * The samples may begin before the day. Empty with too little sun on a running loop, or with
   * readings that cannot be.
   */
  public static Optional<Lesson> of(LocalDate date, Location location, LoopSamples samples) {
    Loop loop = samples.loop;
    double leastFlowLS = 0.9 * OperatingRange.of(loop).leastFlowLS();
    double[] usualC = OutletPrediction.of(samples, Calibration.usual(loop));
    long startMs = location.startOf(date).toEpochMilli();
    IntStream.Builder scored = IntStream.builder();
    double transits = 0;
    for (int i = 0; i < samples.size(); i++) {
      if (Double.isNaN(usualC[i])
          || !samples.follows(i)
          || samples.shaded[i]
          || isOutOfFocus(samples, i, usualC[i])) {
        transits = 0;
        continue;
      }
      transits +=
          samples.secondsBefore(i) / loop.transitSeconds(samples.flowKgS[i], samples.inletC[i]);
      if (transits >= SETTLING_TRANSITS
          && samples.timesMs[i] >= startMs
          && !Double.isNaN(samples.outletC[i])
          && loop.flowLS(samples.flowKgS[i], samples.inletC[i]) >= leastFlowLS) {
        scored.add(i);
      }
    }
    return Optional.of(new Lesson(date, samples, scored.build().toArray()))
        .filter(Lesson::isSunny)
        .filter(lesson -> LoopDoubt.of(samples, lesson.scored).isEmpty());
  }

  static boolean isSunny(LoopSamples samples, int i) {
    return samples.beamWM2[i] >= SUNNY_FROM_W_M2;
  }

  private boolean isSunny() {
    return Arrays.stream(scored).filter(i -> isSunny(samples, i)).mapToDouble(samples::hours).sum()
        >= LEAST_SUNNY_HOURS;
  }

  private static boolean isOutOfFocus(LoopSamples samples, int i, double usualC) {
    Loop loop = samples.loop;
    double sunW = samples.beamWM2[i] * loop.mirrorAreaM2() * loop.collector().usualEfficiency();
    double missingW = samples.flowKgS[i] * loop.fluid().heatJKg(samples.outletC[i], usualC);
    return isSunny(samples, i) && missingW > (1 - FOCUSED_FROM_SHARE) * sunW;
  }

  /** Its scored samples from one share of them up to another. */
  Lesson part(double fromShare, double toShare) {
    return new Lesson(
        date,
        samples,
        Arrays.copyOfRange(
            scored, (int) (fromShare * scored.length), (int) Math.ceil(toShare * scored.length)));
  }

  double[] measuredC() {
    return Arrays.stream(scored).mapToDouble(i -> samples.outletC[i]).toArray();
  }

  double[] predictedC(Calibration calibration) {
    double[] all = OutletPrediction.of(samples, calibration);
    return Arrays.stream(scored).mapToDouble(i -> all[i]).toArray();
  }

  double[] hours() {
    return Arrays.stream(scored).mapToDouble(samples::hours).toArray();
  }
}
