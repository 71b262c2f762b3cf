package org.sunkeeper.analytics.faults.controls;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * Finds curtailment by its shape: power that keeps to one level and never rises above it, while the
 * light changes and would allow more. The inverter's own limit is not curtailment.
 */
@Internal
public final class FlatTops {
  /** Samples this near to a level are at it. */
  private static final double AT_WITHIN = 0.025;

  /** The light must allow this many times the level. */
  private static final double HELD_FROM = 1.08;

  /** Power below the level and below this share of what the light allows has another cause. */
  private static final double FREE_FROM = 0.75;

  /** The largest deviation of the power's logarithm over a short and over a long spell. */
  private static final double FLAT = 0.006;

  private static final double FLAT_FOR_LONG = 0.013;
  private static final double LEAST_LIGHT_DEVIATION = 0.01;
  private static final double LIGHT_IN_POWER_DEVIATIONS = 3;
  private static final long SHORT_MS = Duration.ofMinutes(55).toMillis();
  private static final long LONG_MS = Duration.ofHours(2).toMillis();
  private static final long TRIED_EVERY_MS = Duration.ofMinutes(5).toMillis();
  private static final int FEWEST_SAMPLES = 4;

  /** As shares of the rated power: less is no power, and no inverter is smaller. */
  private static final double LEAST_LEVEL = 0.04;

  private static final double SMALLEST_INVERTER = 0.5;

  /** A level this near to the most that the inverter gives is its own limit. */
  private static final double CEILING_FROM = 0.95;

  private static final double SCALED_WITHIN = 0.07;

  private final OperatingConditions conditions;
  private final double[] modelledW;
  private final double[] clearW;
  private final BitSet held = new BitSet();

  private FlatTops(OperatingConditions conditions) {
    this.conditions = conditions;
    modelledW = ModelledPower.powerW(conditions, CellTemperatureModel.MODULE);
    clearW = ModelledPower.clearSkyW(conditions);
  }

  /** Those that their own day shows, by rising above them. */
  public static BitSet byDay(OperatingConditions conditions) {
    FlatTops tops = new FlatTops(conditions);
    conditions.days().stream().map(tops::day).forEach(day -> tops.search(day, levelW -> false));
    return tops.held;
  }

  /** Also those that are the top of their day, and lie below the inverter's limit or other days. */
  public static BitSet all(OperatingConditions conditions) {
    FlatTops tops = new FlatTops(conditions);
    List<Day> days = conditions.days().stream().map(tops::day).toList();
    double usualShare = Quantiles.of(days.stream().mapToDouble(Day::share).toArray(), 0.75);
    PvArray array = conditions.array();
    double highestW = days.stream().mapToDouble(Day::topW).filter(Double::isFinite).max().orElse(0);
    for (Day day : days) {
      double ceilingW =
          array
              .inverterLimitW()
              .orElse(
                  Math.max(highestW, day.knowsLight ? SMALLEST_INVERTER * array.ratedPowerW() : 0));
      // With some of several inverters out, the top and the rest of the day fall alike.
      tops.search(
          day,
          levelW ->
              levelW < CEILING_FROM * ceilingW
                  && !(Math.abs(day.share / usualShare - levelW / ceilingW) < SCALED_WITHIN
                      && day.share < CEILING_FROM * usualShare));
    }
    return tops.held;
  }

  /**
   * A day's samples in good light.
   *
   * @param share of the reference that its power has where nothing holds it
   */
  private record Day(
      int[] samples, boolean knowsLight, double[] referenceW, double share, double topW) {
    double allowedW(int i) {
      return share * referenceW[i];
    }
  }

  private Day day(OperatingConditions.Day day) {
    double leastW = LEAST_LEVEL * conditions.array().ratedPowerW();
    int[] powered =
        day.indexes()
            .filter(i -> clearW[i] > leastW && !Double.isNaN(conditions.powerW(i)))
            .toArray();
    int[] measured = Arrays.stream(powered).filter(i -> modelledW[i] > 0).toArray();
    boolean knowsLight = 2 * measured.length > powered.length;
    double[] referenceW = knowsLight ? modelledW : clearW;
    int[] samples = knowsLight ? measured : powered;
    double[] shares =
        Arrays.stream(samples)
            .filter(i -> referenceW[i] > 2 * leastW)
            .mapToDouble(i -> conditions.powerW(i) / referenceW[i])
            .toArray();
    return new Day(
        samples,
        knowsLight,
        referenceW,
        Math.min(1.1, Quantiles.of(shares, 0.85)),
        Quantiles.of(Arrays.stream(samples).mapToDouble(conditions::powerW).toArray(), 0.99));
  }

  private void search(Day day, DoublePredicate isLowTop) {
    long triedMs = 0;
    for (int from = 0; from < day.samples.length; from++) {
      int first = day.samples[from];
      double levelW = conditions.powerW(first);
      if (!held.get(first)
          && conditions.timeMs(first) - triedMs >= TRIED_EVERY_MS
          && levelW > LEAST_LEVEL * conditions.array().ratedPowerW()
          && day.allowedW(first) > HELD_FROM * levelW
          && (levelW < CEILING_FROM * day.topW || isLowTop.test(levelW))) {
        triedMs = conditions.timeMs(first);
        int[] atLevel =
            IntStream.concat(atLevel(day, from, -1).skip(1), atLevel(day, from, 1))
                .sorted()
                .toArray();
        if (isHeld(day, atLevel, levelW)) {
          Arrays.stream(atLevel).forEach(held::set);
        }
      }
    }
  }

  /** From a sample on, those at its level until the power rises above it or falls without cause. */
  private IntStream atLevel(Day day, int from, int direction) {
    double levelW = conditions.powerW(day.samples[from]);
    IntPredicate isAt = i -> Math.abs(conditions.powerW(i) / levelW - 1) <= AT_WITHIN;
    return IntStream.iterate(from, at -> at >= 0 && at < day.samples.length, at -> at + direction)
        .map(at -> day.samples[at])
        .takeWhile(
            i ->
                isAt.test(i)
                    || (day.knowsLight
                        && conditions.powerW(i) < levelW
                        && conditions.powerW(i) > FREE_FROM * day.allowedW(i)))
        .filter(isAt);
  }

  private boolean isHeld(Day day, int[] atLevel, double levelW) {
    int[] samples =
        Arrays.stream(atLevel).filter(i -> day.allowedW(i) > HELD_FROM * levelW).toArray();
    long lengthMs = conditions.lengthMs(samples);
    if (samples.length < FEWEST_SAMPLES || lengthMs < (day.knowsLight ? SHORT_MS : LONG_MS)) {
      return false;
    }
    double ofPower = deviation(samples, conditions::powerW);
    boolean isLong = day.knowsLight && lengthMs >= LONG_MS && samples.length >= 2 * FEWEST_SAMPLES;
    // Without a sensor, only a clear sky beside it shows that the light would have allowed more.
    return ofPower <= (isLong ? FLAT_FOR_LONG : FLAT)
        && (day.knowsLight || day.share > FREE_FROM)
        && (deviation(samples, day::allowedW)
                >= Math.max(LEAST_LIGHT_DEVIATION, LIGHT_IN_POWER_DEVIATIONS * ofPower)
            || (ofPower <= FLAT && lengthMs >= LONG_MS && isStepOnATracker(day, atLevel, levelW)));
  }

  /** A tracker's light is flat for hours. Strings seldom fail and return within one such spell. */
  private boolean isStepOnATracker(Day day, int[] atLevel, double levelW) {
    int before = Arrays.binarySearch(day.samples, atLevel[0]) - 1;
    int after = Arrays.binarySearch(day.samples, atLevel[atLevel.length - 1]) + 1;
    return conditions.array().mounting().tracker() != null
        && before >= 0
        && after < day.samples.length
        && Math.min(conditions.powerW(day.samples[before]), conditions.powerW(day.samples[after]))
            > HELD_FROM * levelW;
  }

  private static double deviation(int[] samples, IntToDoubleFunction value) {
    return Math.sqrt(
        StatUtils.populationVariance(
            Arrays.stream(samples).mapToDouble(i -> Math.log(value.applyAsDouble(i))).toArray()));
  }
}
