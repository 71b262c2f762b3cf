package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * The first step of Hussain et al. (2020): darkness is sleep, voltage without power is an open
 * circuit, and only the rest goes to the network. Light stands in where no voltage is measured.
 */
final class Gate {
  static final double DARK_WM2 = 20;
  static final double JUDGED_FROM_WM2 = 100;

  static final double NO_POWER_SHARE = 0.035;
  private static final double LARGEST_SHARE = 2;
  static final double CLIPPED_FROM_SHARE = 0.98;
  private static final double SUN_UP_AT_10_DEGREES = 0.17;

  /** A dead string still reads a few volts, and no module is open below this. */
  private static final double PRESENT_V_PER_MODULE = 5;

  final Scene scene;
  final double limitW;
  private final double largestW;
  private final double[] unclippedW;
  private final @Nullable FaultClass[] decided;
  private final Map<LocalDate, Doubt> doubts;

  Gate(Scene scene, double[] unclippedW) {
    this.scene = scene;
    this.unclippedW = unclippedW;
    limitW = Clipping.limitW(scene, unclippedW);
    double[] producing = Arrays.stream(scene.samples.powerW()).filter(w -> w > 0).toArray();
    // Energy must not vanish because a nameplate was typed too small.
    double usualPeakW = producing.length == 0 ? 0 : Quantiles.of(producing, 0.75);
    largestW = LARGEST_SHARE * (usualPeakW > ratedW() ? 2 * usualPeakW : ratedW());
    decided = new FaultClass[scene.size()];
    doubts = Doubt.byDay(scene, unclippedW);
    for (Scene.Day day : scene.days) {
      boolean doubtful = doubts.containsKey(day.date());
      for (int i = day.from(); i < day.to(); i++) {
        decided[i] = decide(i, doubtful);
      }
    }
  }

  /** The class of a sample, or null where it is left to the network. */
  @Nullable FaultClass decided(int i) {
    return decided[i];
  }

  boolean passes(int i) {
    return decided[i] == null;
  }

  @Nullable Doubt doubt(LocalDate date) {
    return doubts.get(date);
  }

  boolean isClipped(int i) {
    return scene.powerW(i) >= CLIPPED_FROM_SHARE * limitW;
  }

  /** NaN for a placeholder such as 65535, which some array could give, but not this one. */
  double usablePowerW(int i) {
    return Math.abs(scene.powerW(i)) <= largestW ? scene.powerW(i) : Double.NaN;
  }

  double unclippedW(int i) {
    return unclippedW[i];
  }

  /** Measured over expected power. */
  double share(int i) {
    return scene.powerW(i) / unclippedW[i];
  }

  /** What the healthy array gives when dirt lets a share of the light through. */
  double expectedW(int i, double soilingRatio) {
    return Math.min(limitW, unclippedW[i] * soilingRatio);
  }

  private @Nullable FaultClass decide(int i, boolean doubtfulDay) {
    if (isDark(i)) {
      return FaultClass.SLEEP;
    }
    boolean plausible = share(i) <= LARGEST_SHARE && scene.powerW(i) > -0.1 * ratedW();
    if (doubtfulDay || !(scene.irradianceWm2(i) >= JUDGED_FROM_WM2) || !plausible) {
      return FaultClass.NOT_JUDGED;
    }
    if (share(i) >= NO_POWER_SHARE) {
      return null;
    }
    return withoutPower(i);
  }

  FaultClass withoutPower(int i) {
    double presentV = PRESENT_V_PER_MODULE * scene.plant.array().modulesPerString();
    return scene.samples.voltageV()[i] >= presentV ? FaultClass.OPEN_CIRCUIT : FaultClass.OUTAGE;
  }

  private boolean isDark(int i) {
    if (scene.powerW(i) > 0.03 * ratedW()) {
      return false;
    }
    return Double.isNaN(scene.irradianceWm2(i))
        ? scene.sunUp[i] < 0
        : scene.irradianceWm2(i) < DARK_WM2 && scene.sunUp[i] < SUN_UP_AT_10_DEGREES;
  }

  private double ratedW() {
    return scene.plant.array().ratedPowerW();
  }
}
