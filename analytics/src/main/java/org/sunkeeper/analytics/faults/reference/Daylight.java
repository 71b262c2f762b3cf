package org.sunkeeper.analytics.faults.reference;

import static org.sunkeeper.analytics.faults.filter.FilterTuning.FILTER;
import static org.sunkeeper.analytics.faults.reference.ReferenceTuning.REFERENCE;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.Clipping;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * An array's power in the hours when the sun stands well on it, against a clear sky and a
 * reference.
 */
@Internal
public final class Daylight {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();

  private static final double TRACKERS_LEAST_COS_ZENITH = 0.3;

  private final OperatingConditions conditions;
  private final Reference reference;
  private final double[] powerW;
  private final double[] clearW;
  private final double[] referenceW;
  private final double limitW;
  private final List<OperatingConditions.Day> workingDays;
  private final boolean followsLoad;
  private final double usualClearness;

  public Daylight(
      OperatingConditions conditions,
      Reference reference,
      double[] powerW,
      double[] clearW,
      double[] referenceW) {
    this.conditions = conditions;
    this.reference = reference;
    this.powerW = powerW;
    this.clearW = clearW;
    this.referenceW = referenceW;
    limitW = Clipping.limitW(conditions, referenceW);
    workingDays =
        conditions.days().stream()
            .filter(day -> high(day).filter(this::isBright).count() >= 2)
            .toList();
    int[] working = workingDays.stream().flatMapToInt(this::high).toArray();
    followsLoad =
        Arrays.stream(working).filter(this::isDead).count()
            > REFERENCE.mostUsualRest() * working.length;
    usualClearness =
        Arrays.stream(working).mapToDouble(i -> powerW[i] / clearW[i]).average().orElse(0.5);
  }

  /** Until it has, no power may as well be a wrong unit or a plant that is not yet switched on. */
  public boolean hasWorked() {
    return workingDays.size() >= REFERENCE.workingDaysNeeded();
  }

  public boolean isDead(int i) {
    return powerW[i] <= REFERENCE.deadShare() * clearW[i];
  }

  public boolean isWorking(int i) {
    return isHigh(i) && !isDead(i);
  }

  /** Whether it follows the sun at a thousandth of its size. */
  public boolean isTiny(OperatingConditions.Day day) {
    double[] shares = high(day).mapToDouble(i -> powerW[i] / clearW[i]).toArray();
    double median = Quantiles.median(shares);
    return shares.length >= 6
        && median > 0.0005
        && median < 0.0015
        && spread(shares) < REFERENCE.tellingSpread();
  }

  public double referenceW(int i, double level) {
    return Math.min(limitW, referenceW[i] * level);
  }

  /**
   * What a dead array would have given: by a witness of the weather, or else in its usual weather.
   */
  public double likelyW(int i, double level) {
    boolean witnessed =
        reference != Reference.CLEAR_SKY && referenceW[i] > REFERENCE.deadShare() * clearW[i];
    return Math.min(limitW, witnessed ? referenceW[i] * level : clearW[i] * usualClearness);
  }

  /**
   * What it would have given on a day at the samples at which it was held back. Its neighbours may
   * have been held back too, so only a sensor is asked.
   */
  public IntToDoubleFunction unheldW(
      OperatingConditions.Day day, double level, IntToDoubleFunction heldW) {
    return reference == Reference.IRRADIANCE
        ? i -> referenceW(i, level)
        : new UnheldPower(conditions, day, this::high, i -> powerW[i] / clearW[i], clearW, limitW)
            .above(heldW);
  }

  public IntStream outages(OperatingConditions.Day day) {
    int[] high = high(day).toArray();
    return Groups.consecutive(high, this::isDead).stream()
        .filter(run -> isDead(run[0]) && isOutage(run, high))
        .flatMapToInt(Arrays::stream);
  }

  private boolean isOutage(int[] dead, int[] high) {
    boolean allDay = dead.length == high.length;
    if (followsLoad && !allDay) {
      return false;
    }
    double witnessed =
        Quantiles.median(Arrays.stream(dead).mapToDouble(i -> referenceW[i] / clearW[i]).toArray());
    if (reference != Reference.CLEAR_SKY && witnessed >= REFERENCE.brightShare()) {
      return true;
    }
    // No cloud takes all of a bright sky's power from one sample to the next, and gives it back as
    // fast.
    int first = Arrays.binarySearch(high, dead[0]);
    int end = first + dead.length;
    if (first > 0
        && isSunny(high[first - 1])
        && (end == high.length ? conditions.lengthMs(dead) >= HOUR_MS : isSunny(high[end]))
        && reference == Reference.CLEAR_SKY) {
      return true;
    }
    // Neighbours that are dead too may share its fault. A dark pyranometer shows a dark day.
    boolean dark =
        reference == Reference.IRRADIANCE
            ? witnessed < REFERENCE.brightShare()
            : !allDay && Arrays.stream(high).noneMatch(this::isBright);
    // A tracker's clear sky is bright from dawn, but under clouds it has no more than a flat plane.
    boolean tracks = conditions.array().mounting().tracker() != null;
    int[] telling =
        Arrays.stream(dead)
            .filter(i -> !tracks || conditions.sunUp(i) >= TRACKERS_LEAST_COS_ZENITH)
            .toArray();
    return !dark && conditions.lengthMs(telling) >= 2 * HOUR_MS;
  }

  boolean followsLoad() {
    return followsLoad;
  }

  /**
   * The samples of a day that can be held against the reference. A sensor is not asked for its
   * light, which would favour its errors.
   */
  int[] comparable(OperatingConditions.Day day) {
    double peakW = day.indexes().mapToDouble(i -> clearW[i]).max().orElse(0);
    boolean bySums = reference == Reference.IRRADIANCE;
    double leastW = REFERENCE.brightShare() * conditions.array().ratedPowerW();
    int[] samples =
        high(day)
            .filter(i -> !isDead(i) && powerW[i] < FILTER.clippedFromShare() * limitW)
            .filter(
                i ->
                    bySums
                        ? referenceW[i] > 0
                        : clearW[i] >= 0.5 * peakW && referenceW[i] >= leastW)
            .toArray();
    return sum(samples, referenceW) >= leastW * samples.length ? samples : new int[0];
  }

  /**
   * Power over the reference. Sums forgive a sensor that is stamped or sampled otherwise than the
   * power.
   */
  double level(int[] samples) {
    double median =
        Quantiles.median(
            Arrays.stream(samples).mapToDouble(i -> powerW[i] / referenceW[i]).toArray());
    return reference == Reference.NEIGHBOURS
        ? median
        : sum(samples, powerW) / sum(samples, referenceW);
  }

  /** How uncertain that level is by the samples' own scatter, if one in an hour is independent. */
  double error(int[] samples) {
    return samples.length == 0 || reference == Reference.IRRADIANCE
        ? 0
        : spread(Arrays.stream(samples).mapToDouble(i -> powerW[i] / referenceW[i]).toArray())
            / 2
            / Math.sqrt((double) conditions.lengthMs(samples) / HOUR_MS);
  }

  /** The reference over a clear sky's power. */
  double clearness(int[] samples) {
    return sum(samples, referenceW) / sum(samples, clearW);
  }

  private static double sum(int[] samples, double[] values) {
    return Arrays.stream(samples).mapToDouble(i -> values[i]).sum();
  }

  private IntStream high(OperatingConditions.Day day) {
    return day.indexes().filter(this::isHigh);
  }

  private boolean isHigh(int i) {
    return conditions.sunUp(i) >= REFERENCE.leastCosZenith()
        && clearW[i] >= REFERENCE.leastClearSkyShare() * conditions.array().ratedPowerW()
        && !Double.isNaN(powerW[i])
        && conditions.steps().spanMs(i) > 0;
  }

  private boolean isSunny(int i) {
    return powerW[i] >= 2 * REFERENCE.brightShare() * clearW[i];
  }

  private boolean isBright(int i) {
    return powerW[i] >= REFERENCE.brightShare() * clearW[i];
  }

  private static double spread(double[] shares) {
    return (Quantiles.of(shares, 0.85) - Quantiles.of(shares, 0.15)) / Quantiles.median(shares);
  }
}
