package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * An array's power in the hours when the sun stands well on it, against a clear sky and a
 * reference.
 */
final class Daylight {
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();
  private static final double HIGH_FROM_SUN = 0.15;
  private static final double HIGH_FROM_RATING = 0.25;

  /** The darkest overcast leaves about 2 % of a clear sky's power. */
  private static final double DEAD_SHARE = 0.005;

  private static final double BRIGHT_SHARE = 0.15;
  private static final int WORKING_DAYS_NEEDED = 3;

  /** An array that rests more than this on its working days follows a load, such as a pump's. */
  private static final double MOST_USUAL_REST = 0.1;

  /** On a clear day, 70 % of the ratios to a clear sky lie within this of each other. */
  private static final double CLEAR_SPREAD = 0.08;

  private static final double TELLING_SPREAD = 0.25;

  private final Scene scene;
  private final Yardstick yardstick;
  private final double[] powerW;
  private final double[] clearW;
  private final double[] referenceW;
  private final double limitW;
  private final List<Scene.Day> workingDays;
  private final boolean followsLoad;
  private final double usualClearness;

  Daylight(
      Scene scene, Yardstick yardstick, double[] powerW, double[] clearW, double[] referenceW) {
    this.scene = scene;
    this.yardstick = yardstick;
    this.powerW = powerW;
    this.clearW = clearW;
    this.referenceW = referenceW;
    limitW = Clipping.limitW(scene, referenceW);
    workingDays =
        scene.days.stream().filter(day -> high(day).filter(this::isBright).count() >= 2).toList();
    int[] working = workingDays.stream().flatMapToInt(this::high).toArray();
    followsLoad =
        Arrays.stream(working).filter(this::isDead).count() > MOST_USUAL_REST * working.length;
    usualClearness =
        Arrays.stream(working).mapToDouble(i -> powerW[i] / clearW[i]).average().orElse(0.5);
  }

  /** Until it has, no power may as well be a wrong unit or a plant that is not yet switched on. */
  boolean hasWorked() {
    return workingDays.size() >= WORKING_DAYS_NEEDED;
  }

  boolean isDead(int i) {
    return powerW[i] <= DEAD_SHARE * clearW[i];
  }

  boolean isWorking(int i) {
    return isHigh(i) && !isDead(i);
  }

  /** Whether it follows the sun at a thousandth of its size. */
  boolean isTiny(Scene.Day day) {
    double[] shares = high(day).mapToDouble(i -> powerW[i] / clearW[i]).toArray();
    double median = Quantiles.median(shares);
    return shares.length >= 6
        && median > 0.0005
        && median < 0.0015
        && spread(shares) < TELLING_SPREAD;
  }

  double referenceW(int i, double level) {
    return Math.min(limitW, referenceW[i] * level);
  }

  /**
   * What a dead array would have given: by a witness of the weather, or else in its usual weather.
   */
  double likelyW(int i, double level) {
    boolean witnessed = yardstick != Yardstick.CLEAR_SKY && referenceW[i] > DEAD_SHARE * clearW[i];
    return Math.min(limitW, witnessed ? referenceW[i] * level : clearW[i] * usualClearness);
  }

  IntStream outages(Scene.Day day) {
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
    if (yardstick != Yardstick.CLEAR_SKY && witnessed >= BRIGHT_SHARE) {
      return true;
    }
    // Neighbours that are dead too may share its fault. A dark pyranometer shows a dark day.
    boolean dark =
        yardstick == Yardstick.ROUGH_SUN
            ? witnessed < BRIGHT_SHARE
            : !allDay && Arrays.stream(high).noneMatch(this::isBright);
    return !dark && scene.lengthMs(dead) >= 2 * HOUR_MS;
  }

  /** Power over the reference, or NaN on a day that does not tell. */
  double level(Scene.Day day) {
    double peakW = day.indexes().mapToDouble(i -> clearW[i]).max().orElse(0);
    int[] noon =
        high(day)
            .filter(
                i ->
                    clearW[i] >= 0.6 * peakW
                        && !isDead(i)
                        && powerW[i] < Gate.CLIPPED_FROM_SHARE * limitW)
            .filter(i -> referenceW[i] >= BRIGHT_SHARE * scene.plant.array().ratedPowerW())
            .toArray();
    double[] shares = Arrays.stream(noon).mapToDouble(i -> powerW[i] / referenceW[i]).toArray();
    boolean telling =
        !followsLoad
            && noon.length >= 4
            && scene.lengthMs(noon) >= 3 * HOUR_MS
            && spread(shares) < (yardstick == Yardstick.CLEAR_SKY ? CLEAR_SPREAD : TELLING_SPREAD);
    return telling ? Quantiles.median(shares) : Double.NaN;
  }

  private IntStream high(Scene.Day day) {
    return day.indexes().filter(this::isHigh);
  }

  private boolean isHigh(int i) {
    return scene.sunUp[i] >= HIGH_FROM_SUN
        && clearW[i] >= HIGH_FROM_RATING * scene.plant.array().ratedPowerW()
        && !Double.isNaN(powerW[i])
        && scene.steps.spanMs(i) > 0;
  }

  private boolean isBright(int i) {
    return powerW[i] >= BRIGHT_SHARE * clearW[i];
  }

  private static double spread(double[] shares) {
    return (Quantiles.of(shares, 0.85) - Quantiles.of(shares, 0.15)) / Quantiles.median(shares);
  }
}
