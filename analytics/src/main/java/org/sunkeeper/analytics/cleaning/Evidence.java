package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.washes.Wash;

/**
 * All that is known of one installation's cleanings. Each list is in time order.
 *
 * @param watched the days on which a wash would have been seen as it happened
 * @param ordersDoneMs when its work orders were finished
 */
public record Evidence(
    Location location,
    List<Performance> days,
    Rain rain,
    List<Wash> washes,
    Set<LocalDate> watched,
    List<Label> labels,
    List<Long> ordersDoneMs,
    Habit habit) {

  public Evidence(
      Location location,
      List<Performance> days,
      Rain rain,
      List<Wash> washes,
      Set<LocalDate> watched,
      List<Label> labels,
      List<Long> ordersDoneMs) {
    this(location, days, rain, washes, watched, labels, ordersDoneMs, Habit.PANELS);
  }

  public static Evidence of(Location location, List<Performance> days, Rain rain) {
    return new Evidence(location, days, rain, List.of(), Set.of(), List.of(), List.of());
  }
}
