package org.sunkeeper.analytics.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;

/**
 * The days that have no level although they were not dull: a sensor was in doubt, or snow or a
 * fault hid the dirt. Whatever changed across them need not have been a cleaning.
 */
final class BlindDays {
  static final BlindDays NONE = new BlindDays(List.of());

  /** Only a broken irradiance sensor gives more than this of a clean array's output. */
  private static final double HIGHEST_LEVEL = 1.5;

  /** A day with this share of the last measured day's clean energy had sun enough for a level. */
  private static final double BRIGHT_SHARE = 0.7;

  private static final int FEWEST_IN_A_GAP = 2;

  /** A trouble that lasts has often crept in before it was recognised. */
  private static final int FEWEST_LASTING = 5;

  static final int CREEPS_IN_DAYS = 14;

  private final NavigableSet<Long> blind = new TreeSet<>();
  private final NavigableSet<Long> lastingFrom = new TreeSet<>();

  BlindDays(List<Performance> days) {
    double brightKwh = 0;
    List<Long> gap = new ArrayList<>();
    for (Performance day : days) {
      if (day.level() <= HIGHEST_LEVEL) {
        brightKwh = BRIGHT_SHARE * day.cleanKwh();
        gap.clear();
      } else if (day.isMeasured() || !(day.cleanKwh() < brightKwh)) {
        blind.add(day.date().toEpochDay());
        gap.add(day.date().toEpochDay());
        if (gap.size() == FEWEST_LASTING) {
          lastingFrom.add(gap.get(0));
        }
      }
    }
  }

  boolean contains(Performance day) {
    return blind.contains(day.date().toEpochDay());
  }

  /** The first day of a lasting trouble that may have been creeping in on a day. */
  OptionalLong troubleAfter(long day) {
    Long first = lastingFrom.higher(day);
    return first != null && first - day <= CREEPS_IN_DAYS
        ? OptionalLong.of(first)
        : OptionalLong.empty();
  }

  boolean lieBetween(long day, long laterDay) {
    return blind.subSet(day, false, laterDay, false).size() >= FEWEST_IN_A_GAP;
  }
}
