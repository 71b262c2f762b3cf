package org.sunkeeper.analytics.heater;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Series;

/**
 * A heater's day, and the night that follows it.
 *
 * @param night its heat loss coefficient, or null without readings in the dark
 * @param collection its collection rate, or null without readings of the sun
 * @param differenceK how far the tank stood above the air on average, or NaN
 * @param riseC from its coolest to its warmest after that, or NaN without readings
 */
public record HeaterDay(
    LocalDate date,
    @Nullable Measured night,
    @Nullable Measured collection,
    double differenceK,
    double riseC) {
  private static final long HALF_DAY_MS = Duration.ofHours(12).toMillis();

  /** A heater's readings, from the midnight before a date's solar noon to the noon after it. */
  public record Readings(Series tankC, Series airC, Series irradianceWM2) {}

  /** Empty if the tank has no readings then. */
  public static Optional<HeaterDay> of(
      LocalDate date, Location location, Readings read, double massKg, double areaM2) {
    long noonMs = location.solarNoonMs(date);
    TankSamples day =
        TankSamples.of(read.tankC.between(noonMs - HALF_DAY_MS, noonMs + HALF_DAY_MS), read.airC);
    Optional<Night> night = Night.of(date, location, read.tankC, read.airC);
    if (day.size() == 0 && night.isEmpty()) {
      return Optional.empty();
    }
    double riseC =
        IntStream.range(0, day.size())
            .mapToDouble(i -> day.tankC()[i] - StatUtils.min(day.tankC(), 0, i + 1))
            .max()
            .orElse(Double.NaN);
    return Optional.of(
        new HeaterDay(
            date,
            night.map(Night::coefficient).orElse(null),
            SunnyDay.rate(day, read.irradianceWM2, massKg, areaM2).orElse(null),
            day.meanDifferenceK(),
            riseC));
  }
}
