package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Tells snow from an electrical fault, on days that are cold enough. Snow lets a trickle of light
 * through and goes bit by bit. A broken circuit gives nothing, and a lost module or string takes a
 * steady share.
 */
final class Snow {
  private static final double LEAST_TRICKLE = 0.002;
  private static final double MOST_TRICKLE = 0.25;
  private static final double STEADY_WITHIN = 0.15;

  /** While snow lies, a loss must be this steady to be anything else. */
  private static final double STEADY_AFTER_SNOW_WITHIN = 0.02;

  private static final int THAW_DAYS = 3;
  private static final double SNOWING_SKY = 0.5;

  private final SampleFilter filter;
  private final OperatingConditions conditions;
  private final IntToDoubleFunction share;
  private final boolean knowsLight;
  private final SampleClasses found;

  private Snow(
      SampleFilter filter, IntToDoubleFunction share, boolean knowsLight, SampleClasses found) {
    this.filter = filter;
    this.found = found;
    this.share = share;
    this.knowsLight = knowsLight;
    conditions = filter.conditions();
  }

  /**
   * @param share of the healthy power
   * @param knowsLight whether that share is free of the clouds
   */
  static SampleClasses named(
      SampleFilter filter, IntToDoubleFunction share, boolean knowsLight, SampleClasses found) {
    OperatingConditions conditions = filter.conditions();
    Set<LocalDate> cold =
        conditions.days().stream()
            .filter(day -> day.indexes().anyMatch(i -> CellTemperatureModel.maySnow(conditions, i)))
            .map(OperatingConditions.Day::date)
            .collect(Collectors.toSet());
    if (cold.isEmpty()) {
      return found;
    }
    IntFunction<Object> date = i -> conditions.location().dateOf(conditions.timeMs(i));
    Snow snow = new Snow(filter, share, knowsLight, found);
    FaultClass[] names = found.names();
    for (int[] loss :
        Groups.consecutive(
            found.judged(),
            i ->
                found.at(i).state().isFault()
                    && !found.at(i).equals(FaultClass.ERRATIC)
                    && cold.contains(date.apply(i)))) {
      if (found.at(loss[0]).state().isFault()
          && !found.at(loss[0]).equals(FaultClass.ERRATIC)
          && cold.contains(date.apply(loss[0]))) {
        snow.covered(Groups.consecutive(loss, date)).forEach(i -> names[i] = FaultClass.SNOW);
      }
    }
    return found.renamed(names);
  }

  /**
   * Of one loss, cut into its days. A day without any power is snow if snow is seen on a day next
   * to it.
   */
  private IntStream covered(List<int[]> days) {
    boolean[] snow = new boolean[days.size()];
    for (int day = 0; day < snow.length; day++) {
      int[] samples = days.get(day);
      boolean lies = day > 0 && snow[day - 1];
      snow[day] =
          trickles(samples)
              || (knowsLight
                  && (changes(samples, lies) || fitsNothingElse(samples) || falls(samples)))
              || (lies
                  && (isDead(samples)
                      || samples.length < 3
                      || (!knowsLight && !snow[Math.max(0, day - THAW_DAYS)])));
    }
    for (int day = snow.length - 2; day >= 0; day--) {
      snow[day] |= snow[day + 1] && isDead(days.get(day)) && day + 2 * THAW_DAYS >= snow.length;
    }
    return IntStream.range(0, snow.length)
        .filter(day -> snow[day])
        .flatMap(day -> Arrays.stream(days.get(day)));
  }

  private boolean isDead(int[] samples) {
    return Quantiles.median(shares(samples)) < FILTER.noPowerShare();
  }

  /** A dead inverter's standby reading is as small, but does not follow the light. */
  private boolean trickles(int[] samples) {
    double median = Quantiles.median(shares(samples));
    double[] powerW = Arrays.stream(samples).mapToDouble(conditions::powerW).toArray();
    return samples.length >= 3
        && median > LEAST_TRICKLE
        && median < (knowsLight ? FILTER.noPowerShare() : MOST_TRICKLE)
        && Quantiles.of(powerW, 0.9) > 1.5 * Quantiles.of(powerW, 0.1)
        && Quantiles.of(powerW, 0.25) > 0
        && new PearsonsCorrelation()
                .correlation(
                    powerW,
                    Arrays.stream(samples)
                        .mapToDouble(i -> conditions.powerW(i) / share.applyAsDouble(i))
                        .map(healthyW -> Double.isFinite(healthyW) ? healthyW : 0)
                        .toArray())
            > 0.5;
  }

  /** Whether the loss is unsteady, and was there in the morning or came in poor light. */
  private boolean changes(int[] samples, boolean lies) {
    int[] unclipped = Arrays.stream(samples).filter(i -> !filter.isClipped(i)).toArray();
    int[] good =
        Arrays.stream(unclipped)
            .filter(i -> !filter.mayBeShaded(i) && conditions.lightBand(i) > 0)
            .toArray();
    double[] shares =
        shares(
            lies || (good.length < 3 && CellTemperatureModel.isNearFreezing(conditions, samples[0]))
                ? unclipped
                : good);
    double[] powered = Arrays.stream(shares).filter(one -> one > LEAST_TRICKLE).toArray();
    double median = Quantiles.median(powered);
    double unsteadiness =
        Quantiles.of(Arrays.stream(powered).map(one -> Math.abs(one / median - 1)).toArray(), 0.75);
    int first = samples[0];
    boolean fromDim =
        first == 0
            || !filter.passes(first - 1)
            || conditions.lightBand(first) < 2
            || !conditions.steps().continues(first - 1);
    return powered.length >= 2
        && fromDim
        && Quantiles.of(powered, 0.95) > FILTER.noPowerShare()
        && unsteadiness > (lies ? STEADY_AFTER_SNOW_WITHIN : STEADY_WITHIN);
  }

  /** Whether much is lost near freezing, and voltage and current fit no electrical fault. */
  private boolean fitsNothingElse(int[] samples) {
    return CellTemperatureModel.isNearFreezing(conditions, samples[0])
        && Quantiles.median(shares(samples)) < 0.7
        && Arrays.stream(samples)
            .anyMatch(
                i ->
                    found.at(i).state() == State.UNDERPERFORMANCE
                        || found.at(i).state() == State.SHADING);
  }

  /**
   * Whether much is lost, but not all, in frost under a sky as dull as one that snow falls from.
   */
  private boolean falls(int[] samples) {
    return Quantiles.median(shares(samples)) < 0.7
        && !isDead(samples)
        && Arrays.stream(samples)
            .allMatch(
                i ->
                    CellTemperatureModel.isNearFreezing(conditions, i)
                        && conditions.clearSkyIndex(i) < SNOWING_SKY);
  }

  private double[] shares(int[] samples) {
    return Arrays.stream(samples).mapToDouble(share).toArray();
  }
}
