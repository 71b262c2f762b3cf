package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.washes.Wash;

/** Simulated daily levels, and what else is known of those days. Days count from the first. */
final class Diary {
  static final Location UTC = new Location(37, 0, ZoneOffset.UTC);
  static final double CLEAN_KWH = 100;
  private static final LocalDate FIRST = LocalDate.of(2024, 3, 1);
  private static final double SCATTER = 0.003;

  final List<Performance> days = new ArrayList<>();
  final List<Wash> washes = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  final List<Long> ordersDoneMs = new ArrayList<>();
  Rain rain = Rain.UNKNOWN;

  /** A level of NaN leaves the day out. */
  Diary(int length, IntToDoubleFunction level) {
    Random noise = new Random(length);
    for (int day = 0; day < length; day++) {
      double measured = level.applyAsDouble(day) + SCATTER * noise.nextGaussian();
      if (!Double.isNaN(measured)) {
        days.add(new Performance(date(day), measured, SCATTER, 0, CLEAN_KWH));
      }
    }
  }

  static LocalDate date(int day) {
    return FIRST.plusDays(day);
  }

  static long at(int day, double hour) {
    return UTC.startOf(date(day)).toEpochMilli() + Math.round(hour * 3_600_000);
  }

  /** Reports every so many minutes, and spreads each day's rain evenly. */
  Diary withGauge(int stepMinutes, IntToDoubleFunction mmOnDay) {
    int steps = 1440 / stepMinutes;
    int[] indexes = IntStream.range(0, days.size() * steps).toArray();
    rain =
        Rain.of(
            new Series(
                Arrays.stream(indexes)
                    .mapToLong(i -> at(0, (i + 1) * stepMinutes / 60.0))
                    .toArray(),
                Arrays.stream(indexes)
                    .mapToDouble(i -> mmOnDay.applyAsDouble(i / steps) / steps)
                    .toArray()),
            UTC);
    return this;
  }

  /** Sunny days that have readings but no level, from one up to another. */
  Diary withoutLevels(int from, int to) {
    for (int day = from; day < to; day++) {
      days.set(day, new Performance(date(day), Double.NaN, Double.NaN, 0, CLEAN_KWH));
    }
    return this;
  }

  Diary withOrderDone(int day) {
    ordersDoneMs.add(at(day, 8));
    return this;
  }

  SoilingFindings findings() {
    return SoilingFindings.of(
        new Evidence(UTC, days, rain, washes, Set.of(), labels, ordersDoneMs));
  }
}
