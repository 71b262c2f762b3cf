package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Sunlight;
import org.sunkeeper.analytics.readings.Days;

/** Some days of a site in quarters of an hour, on which all sources can be compared. */
final class Grid {
  static final long SLOT_MS = Sunlight.SLOT_MS;
  static final double SLOT_HOURS = SLOT_MS / 3.6e6;

  final Location location;
  final Days days;
  final int size;
  final Sunlight sunlight;
  private final long fromMs;

  Grid(Days days, Location location) {
    this.location = location;
    this.days = days;
    fromMs = location.startOf(days.first()).toEpochMilli();
    size = first(days.last().plusDays(1));
    sunlight = new Sunlight(location, fromMs, startMs(size));
  }

  long startMs(int slot) {
    return fromMs + slot * SLOT_MS;
  }

  /** It may lie outside the grid. */
  int slotOf(long timeMs) {
    return (int) Math.floorDiv(timeMs - fromMs, SLOT_MS);
  }

  int first(LocalDate date) {
    return slotOf(location.startOf(date).toEpochMilli());
  }

  IntStream slots(LocalDate date) {
    return IntStream.range(first(date), first(date.plusDays(1)));
  }

  /** Its part of a clear day's sun, in hours. It is never quite 0. */
  double sun(int slot) {
    return sunlight.usualHours(startMs(slot), startMs(slot + 1));
  }
}
