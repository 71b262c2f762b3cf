package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;

/**
 * The days without any energy between an array's first and last, of which its availability knows
 * nothing.
 */
@Internal
public final class Gaps {
  /** The sine of the sun's height from which a clear sky gives useful light. */
  private static final double USEFUL_SUN = 0.15;

  private final Location location;
  private final List<LocalDate> missing;

  /** The days are all that it has within the span that was read. */
  public Gaps(Location location, Days extent, Days read, List<ArrayDay> days) {
    this.location = location;
    Set<LocalDate> known = days.stream().map(ArrayDay::date).collect(Collectors.toSet());
    missing = extent.dates().filter(date -> read.contains(date) && !known.contains(date)).toList();
  }

  /** The hours of useful sun on those of them in a span. */
  public double hoursIn(Days span) {
    return missing.stream()
        .filter(span::contains)
        .mapToDouble(
            date ->
                location.sunHours(
                    location.startOf(date), location.startOf(date.plusDays(1)), USEFUL_SUN))
        .sum();
  }
}
