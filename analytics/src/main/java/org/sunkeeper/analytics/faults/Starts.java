package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.filter.SampleFilter;

/** Looks at how an inverter starts in the morning and stops in the evening. */
final class Starts {
  /** An inverter that is too large for its array may need this much light to run. */
  private static final double SURELY_RUNS_FROM_WM2 = 300;

  private static final long TELLING_MS = Duration.ofMinutes(55).toMillis();
  private static final long LONGEST_DIM_MS = Duration.ofHours(5).toMillis();
  private static final long LATEST_START_AFTER_NOON_MS = Duration.ofHours(1).toMillis();

  private Starts() {}

  /**
   * No power at a day's ends is a fault only if the light was good for an hour. With voltage, from
   * dawn until a start, it is a late start.
   */
  static SampleClasses named(SampleFilter filter, boolean knowsLight, SampleClasses found) {
    OperatingConditions conditions = filter.conditions();
    FaultClass[] names = found.names();
    List<int[]> groups = Groups.consecutive(found.judged(), i -> found.at(i).isWithoutPower());
    IntFunction<LocalDate> date = i -> conditions.location().dateOf(conditions.timeMs(i));
    for (int at = 0; at < groups.size(); at++) {
      int[] dead = groups.get(at);
      if (!found.at(dead[0]).isWithoutPower()) {
        continue;
      }
      int last = dead[dead.length - 1];
      int[] bright =
          Arrays.stream(dead)
              .filter(i -> !knowsLight || conditions.irradianceWm2(i) >= SURELY_RUNS_FROM_WM2)
              .toArray();
      boolean fromDawn =
          at > 0
              && date.apply(groups.get(at - 1)[groups.get(at - 1).length - 1])
                  .isBefore(date.apply(last));
      boolean starts =
          at + 1 < groups.size() && date.apply(groups.get(at + 1)[0]).equals(date.apply(last));
      boolean dim =
          bright.length == 0
              || ((fromDawn || !starts)
                  && conditions.lengthMs(bright) < TELLING_MS
                  && conditions.lengthMs(dead) - conditions.lengthMs(bright) > 0);
      if (knowsLight && dim && conditions.lengthMs(dead) < LONGEST_DIM_MS) {
        Arrays.stream(dead).forEach(i -> names[i] = FaultClass.NOT_JUDGED);
      } else if (fromDawn
          && starts
          && bright.length > 0
          && date.apply(bright[0]).equals(date.apply(last))
          && Arrays.stream(bright).allMatch(filter::hasVoltage)
          && conditions.timeMs(last)
              < conditions.location().solarNoonMs(date.apply(last)) + LATEST_START_AFTER_NOON_MS) {
        Arrays.stream(dead)
            .forEach(
                i ->
                    names[i] =
                        date.apply(i).equals(date.apply(last))
                            ? FaultClass.LATE_START
                            : FaultClass.NOT_JUDGED);
      }
    }
    return found.renamed(names);
  }
}
