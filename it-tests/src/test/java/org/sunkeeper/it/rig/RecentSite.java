package org.sunkeeper.it.rig;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.PvSimulator;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

/** A simulated array whose readings end about now, as a live one's do. Days count from today. */
public final class RecentSite {
  /** On the equator, so that its days are long enough all year. */
  public static final Location PLACE = new Location(0.3, 32.6, ZoneId.of("Africa/Kampala"));

  public static final PvPlant PLANT =
      new PvPlant(new PvArray(10, 1, 300, 10, 180, OptionalDouble.empty()), PLACE, false);
  private static final LocalDate TODAY = LocalDate.now(PLACE.zone());

  private RecentSite() {}

  public static long at(int day, int hour) {
    return TODAY.plusDays(day).atTime(hour, 0).atZone(PLACE.zone()).toInstant().toEpochMilli();
  }

  public static String time(int day, int hour) {
    return TODAY.plusDays(day).atTime(hour, 0) + ":00+03:00";
  }

  /** From the start of one day up to that of another. */
  public static PvSamples healthy(int fromDay, int toDay) {
    return new PvSimulator(PLANT, -1, 3)
        .simulate(
            Instant.ofEpochMilli(at(fromDay, 0)),
            Instant.ofEpochMilli(at(toDay, 0)),
            Duration.ofMinutes(15));
  }

  public static String csv(PvSamples samples) {
    return TestSite.csv(samples, PLACE.zone());
  }
}
