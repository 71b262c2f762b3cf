package org.sunkeeper.analytics.quality;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.readings.Amounts;

/** Finds where a meter's unit or the array's rating must be wrong. */
final class MeterDoubts {
  /** Steps in a row that are each too large. Fewer are a glitch. */
  private static final int FEWEST_STEPS = 2;

  /** A wrong rating is off by less than this, and a wrong unit by more. */
  private static final double UNIT_FROM = 15;

  private static final long SAME_DOUBT_MS = Duration.ofHours(36).toMillis();

  private MeterDoubts() {}

  /** Where it keeps counting more than can be made, but not more than a wrong unit explains. */
  static List<SensorDoubt> ofExcess(Amounts counted, Capacity capacity) {
    List<SensorDoubt> doubts = new ArrayList<>();
    int from = 0;
    double largest = 0;
    for (int i = 0; i <= counted.size(); i++) {
      double share =
          i == counted.size()
              ? 0
              : counted.wh()[i] / capacity.mostWh(counted.startsMs()[i], counted.endsMs()[i]);
      if (share > 1
          && counted.wh()[i] < 1000 * capacity.mostWh(counted.startsMs()[i], counted.endsMs()[i])) {
        largest =
            Math.max(largest, counted.wh()[i] * 3.6e6 / counted.lengthMs(i) / capacity.ratedW());
        continue;
      }
      if (i - from >= FEWEST_STEPS) {
        add(
            doubts,
            new SensorDoubt(
                "",
                largest > UNIT_FROM
                    ? SensorDoubt.Kind.VALUES_TOO_LARGE
                    : SensorDoubt.Kind.ABOVE_RATING,
                counted.startsMs()[from],
                counted.endsMs()[i - 1],
                0));
      }
      from = i + 1;
      largest = 0;
    }
    return doubts;
  }

  /** A wrong unit holds through the night between two days that show it. */
  private static void add(List<SensorDoubt> doubts, SensorDoubt next) {
    SensorDoubt last = doubts.isEmpty() ? null : doubts.get(doubts.size() - 1);
    boolean unit =
        last != null
            && (last.kind() == SensorDoubt.Kind.VALUES_TOO_LARGE
                || next.kind() == SensorDoubt.Kind.VALUES_TOO_LARGE);
    if (last != null && unit && next.fromMs() - last.toMs() < SAME_DOUBT_MS) {
      doubts.set(
          doubts.size() - 1,
          new SensorDoubt("", SensorDoubt.Kind.VALUES_TOO_LARGE, last.fromMs(), next.toMs(), 0));
    } else {
      doubts.add(next);
    }
  }
}
