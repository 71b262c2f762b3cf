package org.sunkeeper.analytics.faults;

/** What an array is doing at one moment. The codes are stored, so they never change. */
public enum State {
  NORMAL(0),
  SLEEP(1),
  NOT_JUDGED(2),
  MODULES_OUT(3),
  STRINGS_OUT(4),
  OPEN_CIRCUIT(5),
  OUTAGE(6),
  HIGH_RESISTANCE(7),
  /** Snow too. */
  SHADING(8),
  /** A loss that fits no count of modules or strings. */
  UNDERPERFORMANCE(9),
  /** It starts late, or does not hold the maximum power point. */
  INVERTER(10),
  TRACKER_STALLED(11),
  /** Held below its inverter's limit on purpose. It is a loss, and no fault. */
  CURTAILED(12);

  private final int code;

  State(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  static State ofCode(int code) {
    for (State state : values()) {
      if (state.code == code) {
        return state;
      }
    }
    throw new IllegalArgumentException("No state has the code " + code);
  }

  public boolean isJudged() {
    return this != SLEEP && this != NOT_JUDGED;
  }

  public boolean isFault() {
    return isJudged() && this != NORMAL && this != CURTAILED;
  }

  public boolean isWithoutPower() {
    return this == OPEN_CIRCUIT || this == OUTAGE;
  }
}
