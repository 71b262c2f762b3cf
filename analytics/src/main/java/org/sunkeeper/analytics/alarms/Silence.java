package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;

/** How long a logger may send nothing. Many rest at night, so the dark does not count. */
@Internal
public final class Silence {
  /** A longer wait needs no more daylight than this, so that winter does not stretch it. */
  private static final double MOST_DAYLIGHT_HOURS = 12;

  private static final double SHARE_OF_A_DAY = 0.8;
  private static final double SHORTEST_DAY_HOURS = 4;

  /** The sine of the sun's height above which an inverter is surely awake. */
  private static final double AWAKE_FROM = 0.1;

  private Silence() {}

  /** Whether it has lasted as long as is allowed, and has had as many hours of daylight. */
  public static boolean isLong(Location location, Instant since, Instant until, Duration allowed) {
    return since.plus(allowed).isBefore(until)
        && hasSun(
            location, since, until, 0, Math.min(MOST_DAYLIGHT_HOURS, allowed.toMinutes() / 60.0));
  }

  /** Whether it has had nearly a whole day's sun. */
  public static boolean spansADay(Location location, Instant since, Instant until) {
    if (Duration.between(since, until).toHours() < SHORTEST_DAY_HOURS) {
      return false;
    }
    double dayHours = location.sunHours(until.minus(Duration.ofDays(1)), until, AWAKE_FROM);
    return hasSun(
        location,
        since,
        until,
        AWAKE_FROM,
        Math.max(SHORTEST_DAY_HOURS, SHARE_OF_A_DAY * dayHours));
  }

  private static boolean hasSun(
      Location location, Instant since, Instant until, double leastUp, double hours) {
    double had = 0;
    for (Instant from = since;
        from.isBefore(until) && had < hours;
        from = from.plus(Duration.ofDays(1))) {
      had +=
          location.sunHours(
              from, Collections.min(List.of(until, from.plus(Duration.ofDays(1)))), leastUp);
    }
    return had >= hours;
  }
}
