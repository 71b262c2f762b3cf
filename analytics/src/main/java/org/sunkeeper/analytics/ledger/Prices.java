package org.sunkeeper.analytics.ledger;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/**
 * What a site's energy is worth at any time: an hourly price where there is one, else the tariff of
 * that time, and before the first tariff the site's own price.
 */
@Internal
public final class Prices {
  private static final long STEP_MS = Duration.ofMinutes(15).toMillis();
  private static final long HOUR_MS = Duration.ofHours(1).toMillis();

  /** Hourly prices jump from day to day, and plans should not. */
  private static final int AVERAGED_DAYS = 28;

  /** Keeps a span in the dark from having no weight at all. */
  private static final double LEAST_SUN = 1e-6;

  private final double ownPricePerKwh;
  private final NavigableMap<Long, Tariff> tariffs = new TreeMap<>();
  private final Series hourly;
  private final Location location;

  /** An hourly price holds until the next one, and for an hour at most. */
  public Prices(double ownPricePerKwh, List<Tariff> tariffs, Series hourly, Location location) {
    this.ownPricePerKwh = ownPricePerKwh;
    tariffs.forEach(tariff -> this.tariffs.put(tariff.from().toEpochMilli(), tariff));
    this.hourly = hourly;
    this.location = location;
  }

  public Location location() {
    return location;
  }

  public double at(long timeMs) {
    int newest = hourly.indexFrom(timeMs + 1) - 1;
    if (newest >= 0 && timeMs - hourly.timesMs()[newest] < HOUR_MS) {
      return hourly.values()[newest];
    }
    Map.Entry<Long, Tariff> tariff = tariffs.floorEntry(timeMs);
    return tariff == null
        ? ownPricePerKwh
        : tariff
            .getValue()
            .priceAt(LocalTime.ofInstant(Instant.ofEpochMilli(timeMs), location.zone()));
  }

  /** The mean over a day, weighted by the sun's height. */
  public double on(LocalDate date) {
    return over(
        location.startOf(date).toEpochMilli(), location.startOf(date.plusDays(1)).toEpochMilli());
  }

  /** What a day's energy is worth now, for daily losses and plans. It is never below 0. */
  public double present(LocalDate today) {
    Days recent = new Days(today.minusDays(AVERAGED_DAYS - 1), today);
    boolean byTheHour =
        hasHourly(
            location.startOf(recent.first()).toEpochMilli(),
            location.startOf(today.plusDays(1)).toEpochMilli());
    return Math.max(
        0, byTheHour ? recent.dates().mapToDouble(this::on).average().orElseThrow() : on(today));
  }

  /** The part of a booking that lies in a span. */
  Amount of(Booking booking, long fromMs, long toMs) {
    long from = Math.max(fromMs, booking.fromMs());
    long to = Math.min(toMs, booking.toMs());
    if (from >= to) {
      return Amount.NONE;
    }
    double kwh =
        from == booking.fromMs() && to == booking.toMs()
            ? booking.kwh()
            : booking.kwh()
                * bySun(from, to, time -> 1)
                / bySun(booking.fromMs(), booking.toMs(), time -> 1);
    return new Amount(kwh, kwh * over(from, to));
  }

  private double over(long fromMs, long toMs) {
    Map.Entry<Long, Tariff> last = tariffs.lowerEntry(toMs);
    boolean even =
        !hasHourly(fromMs, toMs)
            && (last == null || (last.getKey() <= fromMs && last.getValue().hours().isEmpty()));
    return even ? at(fromMs) : bySun(fromMs, toMs, this::at) / bySun(fromMs, toMs, time -> 1);
  }

  private boolean hasHourly(long fromMs, long toMs) {
    return hourly.indexFrom(fromMs - HOUR_MS + 1) < hourly.indexFrom(toMs);
  }

  /** On one grid of quarter hours, so that the parts of a span add up to the whole. */
  private double bySun(long fromMs, long toMs, LongToDoubleFunction value) {
    double sum = 0;
    for (long step = Math.floorDiv(fromMs, STEP_MS) * STEP_MS; step < toMs; step += STEP_MS) {
      long middleMs = step + STEP_MS / 2;
      sum +=
          value.applyAsDouble(middleMs)
              * Math.max(LEAST_SUN, SunDirection.at(location, middleMs).up())
              * (Math.min(toMs, step + STEP_MS) - Math.max(fromMs, step));
    }
    return sum;
  }
}
