package org.sunkeeper.ejb.kinds;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;
import java.util.TreeMap;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/**
 * A finding that the chart explorer can draw.
 *
 * @param name in addresses
 * @param daily whether it has one value a day, at noon
 */
@Internal
public record Plottable(String name, String label, String unit, boolean daily) {
  /** Over a longer span, each day's extremes stand for its samples. */
  public static final int LONGEST_SAMPLED_DAYS = 62;

  /** Without the values that are not known. */
  public static Series byDay(Map<LocalDate, Double> values, Location location) {
    Map<LocalDate, Double> sorted = new TreeMap<>(values);
    return new Series(
            sorted.keySet().stream()
                .mapToLong(
                    date ->
                        date.atTime(LocalTime.NOON)
                            .atZone(location.zone())
                            .toInstant()
                            .toEpochMilli())
                .toArray(),
            sorted.values().stream().mapToDouble(value -> value).toArray())
        .usable();
  }
}
