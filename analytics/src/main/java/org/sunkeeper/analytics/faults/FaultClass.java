package org.sunkeeper.analytics.faults;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Worded;

/** A state, with the number of modules or strings where it says that some are out. */
public record FaultClass(State state, int count) implements Worded {
  private static final Bundle TEXTS = Bundle.beside(FaultClass.class);

  public static final FaultClass NORMAL = new FaultClass(State.NORMAL, 0);
  public static final FaultClass SLEEP = new FaultClass(State.SLEEP, 0);
  public static final FaultClass NOT_JUDGED = new FaultClass(State.NOT_JUDGED, 0);
  public static final FaultClass OPEN_CIRCUIT = new FaultClass(State.OPEN_CIRCUIT, 0);
  public static final FaultClass OUTAGE = new FaultClass(State.OUTAGE, 0);

  public static final FaultClass HIGH_RESISTANCE = new FaultClass(State.HIGH_RESISTANCE, 0);
  public static final FaultClass SHADING = new FaultClass(State.SHADING, 0);
  private static final int STATE_CODES = 16;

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

  /** Whether it takes away a fixed share of the power. Shade and resistance change with the sun. */
  public boolean isSized() {
    return state != State.HIGH_RESISTANCE && state != State.SHADING;
  }

  /** The share of the array's healthy power that a sized class takes away. */
  public double lossShare(PvArray array) {
    if (state.isWithoutPower()) {
      return 1;
    }
    int modules = modulesOut() + stringsOut() * array.modulesPerString();
    return Math.min(1, (double) modules / array.modules());
  }

  @Override
  public String words() {
    return TEXTS.text("class." + state, count);
  }

  /** What to look for on the roof, if it is a fault. */
  @Internal
  public String advice() {
    return TEXTS.text("check." + state);
  }

  /** One number for storage. */
  public int code() {
    return count * STATE_CODES + state.code();
  }

  public static FaultClass ofCode(int code) {
    return new FaultClass(State.ofCode(code % STATE_CODES), code / STATE_CODES);
  }
}
