package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.shade.DayShade;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.plant.SunDirection;

/**
 * What recurring shade takes. It is no fault, and shows as a class only on the days on which it
 * takes much.
 */
final class ShadeLosses {
  private static final double SHADED_BELOW = 0.88;
  private static final double MUCH_OF_A_DAY = 0.1;
  private static final double DIRECT_SUN_FROM = 0.7;
  private static final double WATT_MS_PER_KWH = 3.6e9;

  private final SampleFilter filter;
  private final OperatingConditions conditions;
  private final SampleClasses found;
  private final double[] healthyW;

  /** What each sample would have been without the shade, or NaN where that is not known. */
  private final double[] unshadedW;

  /** The healthy power is that of the array as dirty as it is. */
  ShadeLosses(SampleFilter filter, SampleClasses found, double[] healthyW) {
    this.filter = filter;
    this.found = found;
    this.healthyW = healthyW;
    conditions = filter.conditions();
    unshadedW =
        conditions.each(
            i ->
                filter.passes(i) && found.at(i).equals(FaultClass.NORMAL)
                    ? healthyW[i]
                    : Double.NaN);
  }

  private boolean isShaded(int i) {
    return filter.mayBeShaded(i)
        && !filter.isClipped(i)
        && conditions.powerW(i) < SHADED_BELOW * unshadedW[i];
  }

  SampleClasses classes() {
    FaultClass[] names = found.names();
    for (OperatingConditions.Day day : conditions.days()) {
      double unshadedKwh = kwh(day.indexes().filter(i -> healthyW[i] > 0), i -> healthyW[i]);
      if (lostKwh(day) > MUCH_OF_A_DAY * unshadedKwh) {
        day.indexes().filter(this::isShaded).forEach(i -> names[i] = FaultClass.FIXED_SHADE);
      }
    }
    return found.renamed(names);
  }

  DayShade of(OperatingConditions.Day day) {
    long noonMs = conditions.location().solarNoonMs(day.date());
    int[] sunny =
        day.indexes()
            .filter(
                i ->
                    !Double.isNaN(unshadedW[i])
                        && conditions.sunUp(i) > 0
                        && conditions.clearSkyIndex(i) >= DIRECT_SUN_FROM)
            .toArray();
    return new DayShade(
        lostKwh(day),
        Groups.consecutive(sunny, i -> DaySurvey.slotOf(conditions.timeMs(i), noonMs)).stream()
            .map(this::spot)
            .toList());
  }

  private DayShade.Spot spot(int[] samples) {
    SunDirection sun = conditions.sun(samples[samples.length / 2]);
    double lostW =
        Arrays.stream(samples)
            .filter(this::isShaded)
            .mapToDouble(i -> unshadedW[i] - conditions.powerW(i))
            .sum();
    return new DayShade.Spot(
        Math.floorMod(Math.round(Math.toDegrees(Math.atan2(sun.east(), sun.north()))), 360),
        (int) Math.round(Math.toDegrees(Math.asin(sun.up()))),
        (int)
            Math.round(100 * lostW / Arrays.stream(samples).mapToDouble(i -> unshadedW[i]).sum()));
  }

  private double lostKwh(OperatingConditions.Day day) {
    return kwh(day.indexes().filter(this::isShaded), i -> unshadedW[i] - conditions.powerW(i));
  }

  private double kwh(IntStream samples, IntToDoubleFunction powerW) {
    return samples.mapToDouble(i -> powerW.applyAsDouble(i) * conditions.steps().spanMs(i)).sum()
        / WATT_MS_PER_KWH;
  }
}
