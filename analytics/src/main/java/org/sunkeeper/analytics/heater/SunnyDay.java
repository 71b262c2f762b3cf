package org.sunkeeper.analytics.heater;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;

/** The collection rate of a day without draws, in MJ/m² for a day with 17 MJ/m² of sun. */
final class SunnyDay {
  private static final double SUN_FROM_W_M2 = 50;
  private static final double LEAST_SUN_MJ_M2 = 8;
  private static final double LEAST_HOURS = 4;
  private static final double LONGEST_GAP_HOURS = 1.1;
  private static final double BOILS_FROM_C = 95;
  private static final double MOST_EFFICIENCY = 0.9;

  /** A draw or the heater shows as a change within this time that the sun does not explain. */
  private static final double WINDOW_HOURS = 0.25;

  private static final double UNEXPLAINED_C = 0.45;

  /**
   * The tank lags behind passing clouds, and the tubes' efficiency changes with the sun's angle.
   */
  private static final double UNEXPLAINED_SHARE = 0.3;

  /** An ordinary irradiance sensor's error. */
  private static final double ERROR_SHARE = 0.04;

  private SunnyDay() {}

  /** Empty if the day has no readings of both tank and sun. */
  static Optional<Measured> rate(
      TankSamples day, Series irradianceWM2, double massKg, double areaM2) {
    Series sun = irradianceWM2.usable();
    double[] sunWM2 = sun.at(day.timesMs());
    if (Arrays.stream(sunWM2).allMatch(Double::isNaN)) {
      return Optional.empty();
    }
    IntSummaryStatistics lit =
        IntStream.range(0, day.size()).filter(i -> sunWM2[i] >= SUN_FROM_W_M2).summaryStatistics();
    TankSamples samples = day.where(i -> i >= lit.getMin() && i <= lit.getMax());
    if (samples.size() < 2 || samples.hours(0, samples.size() - 1) < LEAST_HOURS) {
      return Optional.of(Measured.skipped(Skip.LITTLE_SUN));
    }
    return Optional.of(
        rate(
            samples,
            sunSoFarMjM2(sun, samples.timesMs()),
            massKg * HeaterPhysics.WATER_J_PER_KG_K / 1e6 / areaM2));
  }

  private static Measured rate(TankSamples samples, double[] sunMjM2, double mjM2PerK) {
    int last = samples.size() - 1;
    double[] tankC = samples.tankC();
    if (Double.isNaN(sunMjM2[last])
        || IntStream.range(0, last).anyMatch(i -> samples.hours(i, i + 1) > LONGEST_GAP_HOURS)) {
      return Measured.skipped(Skip.TOO_FEW_READINGS);
    }
    if (sunMjM2[last] < LEAST_SUN_MJ_M2) {
      return Measured.skipped(Skip.LITTLE_SUN);
    }
    if (StatUtils.max(tankC) >= BOILS_FROM_C) {
      return Measured.skipped(Skip.BOILING);
    }
    double efficiency = mjM2PerK * (tankC[last] - tankC[0]) / sunMjM2[last];
    double rate = efficiency * HeaterPhysics.STANDARD_SUN_MJ_M2;
    return disturbance(samples, sunMjM2)
        .or(
            () ->
                efficiency > MOST_EFFICIENCY || efficiency <= 0
                    ? Optional.of(Skip.IMPOSSIBLE)
                    : Optional.empty())
        .map(Measured::skipped)
        .orElse(new Measured(rate, ERROR_SHARE * rate, samples.hours(0, last), null));
  }

  private static Optional<Skip> disturbance(TankSamples samples, double[] sunMjM2) {
    List<int[]> windows = new ArrayList<>();
    for (int from = 0; from < samples.size(); from++) {
      int start = from;
      IntStream.range(from, samples.size())
          .filter(to -> samples.hours(start, to) >= WINDOW_HOURS - 0.01)
          .findFirst()
          .ifPresent(to -> windows.add(new int[] {start, to}));
    }
    double[] risesC =
        windows.stream()
            .mapToDouble(one -> samples.tankC()[one[1]] - samples.tankC()[one[0]])
            .toArray();
    double[] sunsMjM2 =
        windows.stream().mapToDouble(one -> sunMjM2[one[1]] - sunMjM2[one[0]]).toArray();
    double bright = Quantiles.median(sunsMjM2);
    double perMjM2 =
        Quantiles.median(
            IntStream.range(0, risesC.length)
                .filter(i -> sunsMjM2[i] >= bright)
                .mapToDouble(i -> risesC[i] / sunsMjM2[i])
                .toArray());
    double toleranceC =
        Math.max(
            UNEXPLAINED_C + samples.resolutionC(),
            UNEXPLAINED_SHARE * perMjM2 * StatUtils.max(sunsMjM2));
    double[] unexplainedC = MathArrays.ebeSubtract(risesC, MathArrays.scale(perMjM2, sunsMjM2));
    if (StatUtils.min(unexplainedC) < -toleranceC) {
      return Optional.of(Skip.DRAWS);
    }
    return StatUtils.max(unexplainedC) > toleranceC
        ? Optional.of(Skip.BACKUP_HEAT)
        : Optional.empty();
  }

  /** From the first of some times up to each, by the sensor's own samples. NaN after a gap. */
  private static double[] sunSoFarMjM2(Series sunWM2, long[] timesMs) {
    Steps steps = new Steps(sunWM2.timesMs());
    double[] sums = new double[sunWM2.size()];
    int first = Math.max(0, sunWM2.indexFrom(timesMs[0] + 1) - 1);
    for (int i = first; i + 1 < sums.length; i++) {
      sums[i + 1] = sums[i] + steps.valueHours(sunWM2.values(), i) * 3600 / 1e6;
    }
    double[] atTimes = new Series(sunWM2.timesMs(), sums).at(timesMs);
    return Arrays.stream(atTimes).map(sum -> sum - atTimes[0]).toArray();
  }
}
