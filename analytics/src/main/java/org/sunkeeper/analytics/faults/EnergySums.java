package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** Adds up a day by trapezoids, and invents nothing across a gap. */
final class EnergySums {
  /** Expected energy is given only where irradiance covers this share of the daylight. */
  private static final double ENOUGH_COVERAGE = 0.8;

  private static final double LEAST_INSOLATION_KWH_M2 = 0.05;

  private final SampleFilter filter;
  private final OperatingConditions conditions;
  private final double[] poaWm2;
  private final double[] powerW;
  private final double[] expectedW;
  private final double[] unclippedW;
  private final double[] dirtableW;
  private final double[] correctedWm2;

  EnergySums(
      SampleFilter filter,
      CellTemperatureModel temperature,
      double[] powerW,
      double[] expectedW,
      double[] unclippedW,
      double[] soilingRatio) {
    this.filter = filter;
    this.powerW = powerW;
    this.expectedW = expectedW;
    conditions = filter.conditions();
    poaWm2 = conditions.each(conditions::irradianceWm2);
    this.unclippedW = unclippedW;
    dirtableW =
        conditions.each(
            i -> {
              double dirt = Math.max(1e-3, 1 - soilingRatio[i]);
              return (expectedW[i] - Math.min(expectedW[i], unclippedW[i] * (1 - dirt))) / dirt;
            });
    double powerPerK =
        temperature == CellTemperatureModel.NONE ? Double.NaN : conditions.powerModel().gammaPerK();
    correctedWm2 =
        conditions.each(
            i ->
                conditions.irradianceWm2(i)
                    * PvPowerModel.temperatureFactor(temperature.cellC(conditions, i), powerPerK));
  }

  DayEnergy energy(OperatingConditions.Day day) {
    double energyKwh = kilo(known(day, powerW), powerW);
    int[] compared = compared(day);
    if (compared.length == 0) {
      return new DayEnergy(energyKwh, null, null);
    }
    double insolationKwhM2 = kilo(compared, poaWm2);
    double ratedKwh = conditions.array().ratedPowerW() / 1000 * insolationKwhM2;
    return new DayEnergy(
        energyKwh,
        kilo(compared, expectedW),
        insolationKwhM2 < LEAST_INSOLATION_KWH_M2 ? null : kilo(compared, powerW) / ratedKwh);
  }

  @Nullable DayBalance balance(OperatingConditions.Day day) {
    int[] compared = compared(day);
    return compared.length == 0
        ? null
        : new DayBalance(
            kilo(compared, powerW),
            kilo(compared, poaWm2),
            kilo(compared, correctedWm2),
            kilo(compared, unclippedW),
            kilo(compared, dirtableW));
  }

  /** The steps with both power and irradiance, or none if they say too little of the day. */
  private int[] compared(OperatingConditions.Day day) {

    int[] steps = known(day, powerW);
    int[] compared =
        Arrays.stream(steps)
            .filter(i -> !Double.isNaN(conditions.steps().valueHours(poaWm2, i)))
            .toArray();
    IntPredicate byDay =
        i -> conditions.sunUp(i) > 0 || conditions.steps().valueHours(poaWm2, i) > 0;
    long covered = Arrays.stream(compared).filter(byDay).count();
    boolean enough =
        covered > 0 && covered >= ENOUGH_COVERAGE * Arrays.stream(steps).filter(byDay).count();
    return enough && filter.failedCheck(day.date()).isEmpty() ? compared : new int[0];
  }

  private int[] known(OperatingConditions.Day day, double[] values) {
    return day.indexes()
        .filter(i -> !Double.isNaN(conditions.steps().valueHours(values, i)))
        .toArray();
  }

  private double kilo(int[] steps, double[] values) {
    return Arrays.stream(steps).mapToDouble(i -> conditions.steps().valueHours(values, i)).sum()
        / 1000;
  }
}
