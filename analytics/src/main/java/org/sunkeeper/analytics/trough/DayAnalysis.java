package org.sunkeeper.analytics.trough;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;

/** Everything that one day of a loop's readings gives. */
public record DayAnalysis(LoopDay day, List<Profile> profiles) {
  private static final long QUARTER_MS = Duration.ofMinutes(15).toMillis();

  /** The samples end with the day, and should begin some hours before it. Empty if it has none. */
  public static Optional<DayAnalysis> of(
      LocalDate date,
      Location location,
      LoopSamples samples,
      Calibration calibration,
      HotSpell.Limit limit) {
    long startMs = location.startOf(date).toEpochMilli();
    int[] read =
        IntStream.range(samples.indexFrom(startMs), samples.size())
            .filter(i -> !Double.isNaN(samples.outletC[i]))
            .toArray();
    if (read.length == 0) {
      return Optional.empty();
    }
    int[] running = Arrays.stream(read).filter(samples::flows).toArray();
    Optional<LoopDoubt> doubt = LoopDoubt.of(samples, running);
    Optional<DayFit> fit =
        doubt.isPresent()
            ? Optional.empty()
            : Lesson.of(date, location, samples).map(one -> DayFit.of(one, calibration));
    // A receiver may have failed since the calibration, and that bends the profile.
    Calibration ofDay =
        fit.filter(DayFit::knowsLoss)
            .map(
                one ->
                    calibration.with(
                        one.efficiency(), one.lossWPerM() / samples.loop.referenceLossWPerM()))
            .orElse(calibration);
    Profile[] byIndex = profiles(samples, OutletPrediction.of(samples, calibration), ofDay);
    List<Profile> profiles = Arrays.stream(read).mapToObj(i -> byIndex[i]).toList();
    // With a doubt, the thermometer is all that can be trusted.
    List<Profile> trusted =
        doubt.isEmpty()
            ? profiles
            : profiles.stream()
                .map(one -> Profile.standing(one.timeMs(), one.inletC(), one.outletC()))
                .toList();
    LoopDay day =
        new LoopDay(
            date,
            samples.timesMs[read[read.length - 1]],
            running.length == 0 ? 0 : samples.timesMs[running[running.length - 1]],
            heat(samples, running, byIndex, startMs),
            fit.orElse(null),
            HotSpell.among(trusted, limit),
            doubt.orElse(null));
    return Optional.of(new DayAnalysis(day, profiles));
  }

  private static Profile[] profiles(
      LoopSamples samples, double[] predictedC, Calibration calibration) {
    Profile[] profiles = new Profile[samples.size()];
    Arrays.setAll(
        profiles, i -> Profile.standing(samples.timesMs[i], samples.inletC[i], samples.outletC[i]));
    Observer.run(
        samples,
        calibration,
        (i, estimate) ->
            profiles[i] =
                new Profile(
                    samples.timesMs[i],
                    samples.loop.flowLS(samples.flowKgS[i], samples.inletC[i]),
                    samples.inletC[i],
                    samples.outletC[i],
                    predictedC[i],
                    estimate.segmentsC(),
                    estimate.errorsC()));
    return profiles;
  }

  private static LoopDay.Heat heat(
      LoopSamples samples, int[] running, Profile[] profiles, long startMs) {
    ToDoubleFunction<IntToDoubleFunction> kwh =
        watts ->
            Arrays.stream(running)
                .mapToDouble(i -> watts.applyAsDouble(i) * samples.hours(i) / 1000)
                .sum();
    Loop loop = samples.loop;
    IntToDoubleFunction gainedW = i -> Math.max(0, samples.gainW(i));
    double workKwh = kwh.applyAsDouble(gainedW);
    boolean knowsSun = Arrays.stream(running).anyMatch(i -> !Double.isNaN(samples.beamWM2[i]));
    return new LoopDay.Heat(
        kwh.applyAsDouble(samples::gainW),
        knowsSun
            ? kwh.applyAsDouble(
                i -> samples.beamWM2[i] > 0 ? samples.beamWM2[i] * loop.mirrorAreaM2() : 0)
            : Double.NaN,
        kwh.applyAsDouble(
            i ->
                loop.activeLengthM()
                    * samples.soundLossWPerM(i, (samples.inletC[i] + samples.outletC[i]) / 2)),
        quartersW(samples, running, startMs),
        IntStream.range(0, workKwh > 0 ? Loop.SEGMENTS : 0)
            .mapToDouble(
                k ->
                    kwh.applyAsDouble(i -> gainedW.applyAsDouble(i) * profiles[i].segmentsC()[k])
                        / workKwh)
            .toArray());
  }

  private static double[] quartersW(LoopSamples samples, int[] running, long startMs) {
    IntUnaryOperator quarter = i -> (int) ((samples.timesMs[i] - startMs) / QUARTER_MS);
    double[] sums =
        new double[running.length == 0 ? 0 : quarter.applyAsInt(running[running.length - 1]) + 1];
    double[] counts = new double[sums.length];
    for (int i : running) {
      sums[quarter.applyAsInt(i)] += samples.gainW(i);
      counts[quarter.applyAsInt(i)]++;
    }
    Arrays.setAll(sums, at -> sums[at] / counts[at]);
    return sums;
  }
}
