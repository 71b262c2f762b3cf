package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Worded;

/**
 * A state, and what more is known of it.
 *
 * @param count of modules or strings that are out, or the per cent of an underperformance. For
 *     shading and for the inverter it tells the causes apart, as the constants here name them. For
 *     a stalled tracker it is 90 more than its angle towards the west, or 0 if that is not known.
 */
public record FaultClass(State state, int count) implements Worded {
  private static final Bundle TEXTS = Bundle.beside(FaultClass.class);

  public static final FaultClass NORMAL = new FaultClass(State.NORMAL, 0);
  public static final FaultClass SLEEP = new FaultClass(State.SLEEP, 0);
  public static final FaultClass NOT_JUDGED = new FaultClass(State.NOT_JUDGED, 0);
  public static final FaultClass OPEN_CIRCUIT = new FaultClass(State.OPEN_CIRCUIT, 0);
  public static final FaultClass OUTAGE = new FaultClass(State.OUTAGE, 0);

  public static final FaultClass HIGH_RESISTANCE = new FaultClass(State.HIGH_RESISTANCE, 0);
  public static final FaultClass SHADING = new FaultClass(State.SHADING, 0);

  /** A loss on a freezing day that fits no electrical fault. */
  @Internal public static final FaultClass SNOW = new FaultClass(State.SHADING, 1);

  /** Shade that comes with the sun's position, as from the next row. It is a loss by design. */
  @Internal public static final FaultClass FIXED_SHADE = new FaultClass(State.SHADING, 2);

  /** No power from dawn at open-circuit voltage, and then a start by itself. */
  @Internal public static final FaultClass LATE_START = new FaultClass(State.INVERTER, 1);

  /** Power that jumps about in steady light. */
  @Internal public static final FaultClass ERRATIC = new FaultClass(State.INVERTER, 2);

  @Internal public static final FaultClass CURTAILED = new FaultClass(State.CURTAILED, 0);

  private static final int STATE_CODES = 16;
  private static final int MOST_COUNTED_MODULES = 200;
  private static final int MOST_COUNTED_STRINGS = 40;

  public static FaultClass modulesOut(int modules) {
    return modules == 0 ? NORMAL : new FaultClass(State.MODULES_OUT, modules);
  }

  public int modulesOut() {
    return state == State.MODULES_OUT ? count : 0;
  }

  public static FaultClass stringsOut(int strings) {
    return strings == 0 ? NORMAL : new FaultClass(State.STRINGS_OUT, strings);
  }

  public int stringsOut() {
    return state == State.STRINGS_OUT ? count : 0;
  }

  /** The loss is a share of the healthy power. */
  @Internal
  public static FaultClass underperformance(double loss) {
    return new FaultClass(
        State.UNDERPERFORMANCE, (int) Math.max(1, Math.min(99, Math.round(100 * loss))));
  }

  /** The angle is positive towards the west. */
  @Internal
  public static FaultClass stalledAt(double angleDeg) {
    return new FaultClass(
        State.TRACKER_STALLED, 90 + (int) Math.max(-89, Math.min(89, Math.round(angleDeg))));
  }

  /** Whether it takes away a fixed share of the power. Shade and resistance change with the sun. */
  public boolean isSized() {
    return state != State.HIGH_RESISTANCE
        && state != State.SHADING
        && state != State.TRACKER_STALLED
        && state != State.CURTAILED
        && (state != State.INVERTER || isWithoutPower());
  }

  @Internal
  public boolean isWithoutPower() {
    return state.isWithoutPower() || equals(LATE_START);
  }

  /** The share of the array's healthy power that a sized class takes away. */
  public double lossShare(PvArray array) {
    if (isWithoutPower()) {
      return 1;
    }
    if (state == State.UNDERPERFORMANCE) {
      return count / 100.0;
    }
    int modules = modulesOut() + stringsOut() * array.modulesPerString();
    return Math.min(1, (double) modules / array.modules());
  }

  @Override
  public String words() {
    int westDeg = count - 90;
    return state == State.TRACKER_STALLED && count > 0
        ? TEXTS.text(
            "class.stalledAt",
            Math.abs(westDeg) < 3 ? 0 : Integer.signum(westDeg),
            Math.abs(westDeg))
        : TEXTS.text("class." + state, count);
  }

  /** What to look for on the roof, if it is a fault. */
  @Internal
  public String advice() {
    return TEXTS.text("check." + state, count);
  }

  /** One number for storage. */
  public int code() {
    return count * STATE_CODES + state.code();
  }

  public static FaultClass ofCode(int code) {
    return new FaultClass(State.ofCode(code % STATE_CODES), code / STATE_CODES);
  }

  /** False for a count in an array so large that one more or less would look the same. */
  boolean isCountable(PvArray array) {
    return switch (state) {
      case MODULES_OUT -> array.modules() <= MOST_COUNTED_MODULES;
      case STRINGS_OUT -> array.strings() <= MOST_COUNTED_STRINGS;
      default -> true;
    };
  }

  /**
   * The same for all sizes of an underperformance, and all angles of a stall, which are measured
   * anew each day.
   */
  FaultClass cause() {
    return state == State.UNDERPERFORMANCE || state == State.TRACKER_STALLED
        ? new FaultClass(state, 0)
        : this;
  }
}
