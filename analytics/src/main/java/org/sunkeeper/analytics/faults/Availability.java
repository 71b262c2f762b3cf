package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;
import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;

/** The hours of useful light in which an array worked, did not work, or sent no reading. */
public record Availability(double availableHours, double unavailableHours, double unknownHours) {
  public static final Availability UNKNOWN = new Availability(0, 0, 0);
  private static final double MS_PER_HOUR = 3.6e6;

  /**
   * Over the intervals above 100 W/m².
   *
   * @param output power or energy, in any unit
   * @param ratedOutput what it gives at 1000 W/m², or 0 if any output shows that it works
   */
  public static Availability of(Series irradianceWm2, Series output, double ratedOutput) {
    Steps steps = new Steps(irradianceWm2.timesMs());
    long reachMs = Math.max(usualStepMs(irradianceWm2), usualStepMs(output)) / 2;
    double[] given = output.nearest(irradianceWm2.timesMs(), reachMs);
    double[] hours = new double[3];
    for (int i = 0; i < given.length; i++) {
      double lightWm2 = irradianceWm2.values()[i];
      if (lightWm2 > LIGHT.judgedFromWm2()) {
        boolean works = given[i] > FILTER.noPowerShare() * ratedOutput * lightWm2 / 1000;
        hours[Double.isNaN(given[i]) ? 2 : works ? 0 : 1] += steps.spanMs(i) / MS_PER_HOUR;
      }
    }
    return new Availability(hours[0], hours[1], hours[2]);
  }

  /** A counter moves in steps, so any step within half an hour shows that the array works. */
  public static Series ofCounted(Series meanPowerW) {
    long reachMs = Duration.ofMinutes(30).toMillis();
    long[] movedMs =
        IntStream.range(0, meanPowerW.size())
            .filter(i -> meanPowerW.values()[i] > 0)
            .mapToLong(i -> meanPowerW.timesMs()[i])
            .toArray();
    double[] near =
        new Series(movedMs, new double[movedMs.length]).nearest(meanPowerW.timesMs(), reachMs);
    return new Series(
        meanPowerW.timesMs(),
        Arrays.stream(near).map(value -> Double.isNaN(value) ? 0 : 1).toArray());
  }

  /** Without irradiance, over the time that could be judged. */
  public static Availability of(List<Run> runs) {
    return runs.stream()
        .map(
            run ->
                run.faultClass().isWithoutPower()
                    ? new Availability(0, run.judgedMs() / MS_PER_HOUR, 0)
                    : new Availability(run.judgedMs() / MS_PER_HOUR, 0, 0))
        .reduce(UNKNOWN, Availability::plus);
  }

  private static long usualStepMs(Series series) {
    long[] timesMs = series.timesMs();
    long[] stepsMs =
        IntStream.range(1, timesMs.length)
            .mapToLong(i -> timesMs[i] - timesMs[i - 1])
            .sorted()
            .toArray();
    return stepsMs.length == 0
        ? 0
        : Math.min(stepsMs[(stepsMs.length - 1) / 2], Duration.ofHours(2).toMillis());
  }

  public Availability plus(Availability other) {
    return new Availability(
        availableHours + other.availableHours,
        unavailableHours + other.unavailableHours,
        unknownHours + other.unknownHours);
  }

  /** Of the known hours, or null if there are none. */
  public @Nullable Double share() {
    double known = availableHours + unavailableHours;
    return known == 0 ? null : availableHours / known;
  }
}
