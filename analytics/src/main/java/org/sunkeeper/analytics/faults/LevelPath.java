package org.sunkeeper.analytics.faults;

import static org.sunkeeper.analytics.faults.reference.ReferenceTuning.REFERENCE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * Follows an array's daily level. The healthy level drifts with dirt and the seasons, and stands
 * still during a fault, so that a long one is never learned as normal.
 */
final class LevelPath {

  private LevelPath() {}

  /**
   * One day's evidence.
   *
   * @param level NaN if the day does not tell
   * @param vouchedFor whether a person has called it healthy
   */
  record Day(LocalDate date, double level, boolean vouchedFor) {}

  /** The state at the end of each day. Its ratio is NaN until a day has told the healthy level. */
  static List<PathState> of(
      List<Day> days, Yardstick yardstick, PvArray array, @Nullable PathState start) {
    FaultClasses classes =
        FaultClasses.of(array, yardstick.smallestLoss(), FaultClasses.ROUGH_RESOLUTION);
    double healthy = start == null ? Double.NaN : start.soilingRatio();
    FaultClass state = start == null ? FaultClass.NORMAL : start.faultClass();
    List<PathState> path = new ArrayList<>();
    for (int at = 0; at < days.size(); at++) {
      Day day = days.get(at);
      if (!Double.isNaN(day.level)) {
        double level =
            yardstick.isNeighbours()
                ? Math.min(REFERENCE.highestAmongNeighbours(), day.level)
                : day.level;
        if (day.vouchedFor || Double.isNaN(healthy)) {
          healthy =
              yardstick.isNeighbours() && !day.vouchedFor
                  ? Math.max(REFERENCE.lowestAmongNeighbours(), level)
                  : level;
        }
        double loss = 1 - level / healthy;
        double least =
            yardstick.smallestLoss()
                * (state.state().isFault()
                    ? REFERENCE.lossEndsBelow()
                    : REFERENCE.lossBeginsFrom());
        if (loss < least) {
          state = FaultClass.NORMAL;
          healthy += REFERENCE.following() * (level - healthy);
        } else if (Math.abs(loss - state.lossShare(array))
                > REFERENCE.lossEndsBelow() * yardstick.smallestLoss()
            && lasts(days.subList(at, days.size()), day.level, yardstick)) {
          state = classes.get(Math.max(1, classes.nearest(loss)));
        }
      }
      path.add(new PathState(day.date, state, healthy));
    }
    return path;
  }

  /** A fault keeps its size from one telling day to the next. Even cloud and haze do not. */
  private static boolean lasts(List<Day> days, double level, Yardstick yardstick) {
    return days.stream()
            .filter(day -> !Double.isNaN(day.level))
            .limit(yardstick.daysToShow())
            .filter(day -> Math.abs(day.level / level - 1) < yardstick.smallestLoss() / 2)
            .count()
        == yardstick.daysToShow();
  }
}
