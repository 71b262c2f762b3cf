package org.sunkeeper.analytics.faults.survey;

import static org.sunkeeper.analytics.faults.conditions.LightTuning.LIGHT;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.models.Quantiles;

/** Sums an array's samples up into {@link DaySurvey}s. */
@Internal
public final class Surveyor {
  private static final double LEAST_CLEAR_SKY_WM2 = 40;
  private static final long LONGEST_SAMPLE_MS = Duration.ofHours(1).toMillis();
  private static final double NO_POWER_SHARE = 0.035;

  private static final double HIGH_SUN_COS_ZENITH = 0.5;

  private final OperatingConditions conditions;
  private final double[] modelledW;
  private final double[] clearW;

  private Surveyor(OperatingConditions conditions) {
    this.conditions = conditions;
    modelledW = ModelledPower.powerW(conditions, CellTemperatureModel.MODULE);
    clearW = ModelledPower.clearSkyW(conditions);
  }

  /** Rounded as they are stored. */
  public static List<DaySurvey> of(OperatingConditions conditions) {
    Surveyor surveyor = new Surveyor(conditions);
    return conditions.days().stream()
        .map(surveyor::survey)
        .map(day -> DaySurvey.fromBytes(day.date(), day.toBytes()))
        .toList();
  }

  private DaySurvey survey(OperatingConditions.Day day) {
    long noonMs = conditions.location().solarNoonMs(day.date());
    int[] lit =
        day.indexes().filter(i -> conditions.clearSkyWm2(i) >= LEAST_CLEAR_SKY_WM2).toArray();
    Map<Integer, IntStream.Builder> bySlot = new TreeMap<>();
    for (int i : lit) {
      // A slow logger's sample stands for more than one slot.
      long reachMs =
          Math.max(
                  0,
                  Math.min(LONGEST_SAMPLE_MS, conditions.steps().spanMs(i)) - LONGEST_SAMPLE_MS / 2)
              / 2;
      IntStream.rangeClosed(
              DaySurvey.slotOf(conditions.timeMs(i) - reachMs, noonMs),
              DaySurvey.slotOf(conditions.timeMs(i) + reachMs, noonMs))
          .forEach(slot -> bySlot.computeIfAbsent(slot, key -> IntStream.builder()).add(i));
    }
    double clippedFromW = clippedFromW(lit);
    return new DaySurvey(
        day.date(),
        blackoutHours(lit),
        bySlot.entrySet().stream()
            .map(slot -> slot(slot.getKey(), slot.getValue().build().toArray(), clippedFromW))
            .toList());
  }

  private DaySurvey.Slot slot(int index, int[] samples, double clippedFromW) {
    int[] telling =
        Arrays.stream(samples)
            .filter(
                i ->
                    conditions.irradianceWm2(i) >= LIGHT.judgedFromWm2()
                        && conditions.powerW(i) >= NO_POWER_SHARE * modelledW[i]
                        && conditions.powerW(i) < clippedFromW)
            .toArray();
    return new DaySurvey.Slot(
        index,
        ratio(samples, conditions::sunUp, i -> 1),
        ratio(samples, conditions::clearSkyWm2, i -> 1000),
        ratio(samples, conditions::irradianceWm2, conditions::clearSkyWm2),
        ratio(samples, conditions::powerW, i -> clearW[i]),
        ratio(telling, conditions::powerW, i -> modelledW[i]));
  }

  /** Of two sums, over the samples at which the first is known. */
  private static double ratio(int[] samples, IntToDoubleFunction part, IntToDoubleFunction whole) {
    double parts = 0;
    double wholes = 0;
    for (int i : samples) {
      double value = part.applyAsDouble(i);
      if (!Double.isNaN(value)) {
        parts += value;
        wholes += whole.applyAsDouble(i);
      }
    }
    return parts / wholes;
  }

  /**
   * Just under the registered limit, or under a top that the power keeps while the light changes.
   */
  private double clippedFromW(int[] lit) {
    double topW =
        Arrays.stream(lit).mapToDouble(conditions::powerW).filter(Double::isFinite).max().orElse(0);
    DoubleSummaryStatistics atTop =
        Arrays.stream(lit)
            .filter(i -> conditions.powerW(i) >= 0.99 * topW)
            .mapToDouble(i -> modelledW[i])
            .summaryStatistics();
    boolean flat = atTop.getCount() >= 3 && atTop.getMax() > 1.05 * atTop.getMin();
    return 0.98
        * (flat ? topW : conditions.array().inverterLimitW().orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * A sensor without its supply rests at some offset, while the light under a storm keeps changing.
   */
  private int blackoutHours(int[] lit) {
    IntPredicate off =
        i ->
            conditions.powerW(i) <= 0.002 * conditions.array().ratedPowerW()
                && conditions.irradianceWm2(i) < LIGHT.judgedFromWm2();
    int[] high =
        Arrays.stream(lit)
            .filter(
                i ->
                    conditions.sunUp(i) >= HIGH_SUN_COS_ZENITH
                        && !Double.isNaN(conditions.powerW(i)))
            .toArray();
    return Groups.consecutive(high, off::test).stream()
        .filter(run -> off.test(run[0]) && isResting(run))
        .mapToInt(run -> (int) Duration.ofMillis(conditions.lengthMs(run)).toHours())
        .max()
        .orElse(0);
  }

  private boolean isResting(int[] run) {
    double[] lightWm2 = Arrays.stream(run).mapToDouble(conditions::irradianceWm2).toArray();
    return Quantiles.of(lightWm2, 0.85) - Quantiles.of(lightWm2, 0.15) < 1.5 * LIGHT.darkBelowWm2();
  }
}
