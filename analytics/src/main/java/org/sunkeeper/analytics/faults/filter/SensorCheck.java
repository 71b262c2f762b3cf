package org.sunkeeper.analytics.faults.filter;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;
import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.models.Quantiles;

/** The checks of its sensors that a day can fail. Such a day is not judged. */
@Internal
public enum SensorCheck {
  /** Power follows the sun at a thousandth of its size: kW on a sensor registered in W. */
  POWER_TOO_SMALL,
  /** Far more power than the nameplate allows. */
  POWER_TOO_LARGE,
  /** The array works while its irradiance sensor reads darkness. */
  IRRADIANCE_TOO_SMALL,
  /** The array works, and there is no usable irradiance. */
  NO_IRRADIANCE,
  /** The sensor reads more than the clear sky and the arrays allow. */
  IRRADIANCE_READS_HIGH,
  IRRADIANCE_READS_LOW,
  /** The sensor seems to have lost its supply together with the array. */
  BLACKOUT;

  /** The days that fail a check, each with that check. */
  static Map<LocalDate, SensorCheck> byDay(
      OperatingConditions conditions, double[] expectedW, LightCheck light) {
    boolean alwaysTiny = isAlwaysTiny(conditions, expectedW);
    Map<LocalDate, SensorCheck> failed = new HashMap<>();
    for (OperatingConditions.Day day : conditions.days()) {
      Optional<SensorCheck> failure =
          alwaysTiny
              ? Optional.of(POWER_TOO_SMALL)
              : ofLight(light, day.date()).or(() -> about(conditions, day, expectedW));
      failure.ifPresent(found -> failed.put(day.date(), found));
    }
    return failed;
  }

  /** Whether all power is a thousandth of its size or less, and yet follows the light. */
  private static boolean isAlwaysTiny(OperatingConditions conditions, double[] expectedW) {
    int[] lit =
        IntStream.range(0, conditions.size())
            .filter(
                i ->
                    conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2()
                        && !Double.isNaN(conditions.powerW(i)))
            .toArray();
    double[] powerW = Arrays.stream(lit).mapToDouble(conditions::powerW).toArray();
    return lit.length >= FILTER.fewestCheckedSamples()
        && Quantiles.of(powerW, 0.99) < FILTER.tinyShare() * conditions.array().ratedPowerW()
        && new PearsonsCorrelation()
                .correlation(powerW, Arrays.stream(lit).mapToDouble(i -> expectedW[i]).toArray())
            > 0.7;
  }

  private static Optional<SensorCheck> about(
      OperatingConditions conditions, OperatingConditions.Day day, double[] expectedW) {
    double[] shares =
        day.indexes()
            .filter(i -> conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2())
            .mapToDouble(i -> conditions.powerW(i) / expectedW[i])
            .filter(Double::isFinite)
            .toArray();
    if (shares.length >= FILTER.fewestCheckedSamples()) {
      double median = Quantiles.median(shares);
      // A logger that changed its unit. Standby or snow give as little, but not as steadily.
      double spread = Quantiles.of(shares, 0.75) - Quantiles.of(shares, 0.25);
      if (median > 0.0007 && median < FILTER.tinyShare() && spread < 0.15 * median) {
        return Optional.of(POWER_TOO_SMALL);
      }
      return median > FILTER.largestDayShare()
          ? Optional.of(isBeyondAnySky(conditions) ? POWER_TOO_LARGE : IRRADIANCE_READS_LOW)
          : Optional.empty();
    }
    int[] daylight =
        day.indexes()
            .filter(
                i ->
                    conditions.clearSkyWm2(i) >= LIGHT.fair().leastWm2()
                        && !Double.isNaN(conditions.powerW(i)))
            .toArray();
    if (daylight.length >= FILTER.fewestCheckedSamples()
        && Arrays.stream(daylight).allMatch(i -> Double.isNaN(conditions.irradianceWm2(i)))) {
      return Optional.of(NO_IRRADIANCE);
    }
    double workingW = 0.25 * conditions.array().ratedPowerW();
    int[] working = day.indexes().filter(i -> conditions.powerW(i) > workingW).toArray();
    if (working.length < FILTER.fewestCheckedSamples()) {
      return Optional.empty();
    }
    boolean unmeasured =
        Arrays.stream(working).allMatch(i -> Double.isNaN(conditions.irradianceWm2(i)));
    return Optional.of(unmeasured ? NO_IRRADIANCE : IRRADIANCE_TOO_SMALL);
  }

  private static Optional<SensorCheck> ofLight(LightCheck light, LocalDate date) {
    return light.isBlackout(date)
        ? Optional.of(BLACKOUT)
        : light.gain(date).stream()
            .mapToObj(gain -> gain > 1 ? IRRADIANCE_READS_HIGH : IRRADIANCE_READS_LOW)
            .findFirst();
  }

  /**
   * If power is too large for the measured light but not for the sun, it is the light that is
   * wrong.
   */
  private static boolean isBeyondAnySky(OperatingConditions conditions) {
    double[] shares =
        conditions.each(
            i ->
                conditions.clearSkyWm2(i) < LIGHT.clear().leastWm2()
                    ? Double.NaN
                    : conditions.powerW(i)
                        / conditions.array().ratedPowerW()
                        / (conditions.clearSkyWm2(i) / 1000));
    return !(Quantiles.of(shares, 0.9) < 1.35);
  }
}
