package org.sunkeeper.ejb.readings;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.quality.MeterAccount;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Holding;
import org.sunkeeper.analytics.readings.Periods;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.plant.Sensor;

/** Some of a sensor's readings as they were received, and what the checks make of them. */
public record CheckedReadings(Sensor sensor, Series received, Quality quality, double ratedW) {
  private static final long LONGEST_DAYLIGHT_MS = Duration.ofHours(16).toMillis();

  /** The rating is that of what a meter counts for, or NaN. */
  public static CheckedReadings of(
      Sensor sensor, Series received, double ratedW, LongPredicate excluded) {
    Location location = sensor.site().location();
    Series timed =
        sensor.quantity().course() == Quantity.Course.METER
            ? Periods.ofCounts(received, sensor.stamping(), sensor.hasDatesAlone(), location.zone())
            : received;
    return new CheckedReadings(
        sensor,
        received,
        Quality.of(timed, sensor.quantity(), sensor.conversion(), location, ratedW, excluded),
        ratedW);
  }

  /** In base units, with NaN for what is flagged. A mean over an interval stands at its middle. */
  public Series usable() {
    Series stamped = new Series(received.timesMs(), quality.usable().values());
    if (holdsItsValue(sensor)) {
      return Holding.held(stamped, this::canHold);
    }
    return sensor.quantity().sampling().isOfInterval()
        ? sensor.stamping().centred(stamped)
        : stamped;
  }

  static boolean holdsItsValue(Sensor sensor) {
    return sensor.habits().sends() == SensorHabits.Sends.CHANGES
        && sensor.quantity().sampling() == Quantity.Sampling.LEVEL;
  }

  /** What follows the sun does not stand through the dusk: its logger was away. */
  private boolean canHold(double value, long fromMs, long toMs) {
    return switch (sensor.quantity().course()) {
      case SUNLIGHT, POWER, CURRENT ->
          value <= 0
              || (toMs - fromMs <= LONGEST_DAYLIGHT_MS
                  && LongStream.of(fromMs, (fromMs + toMs) / 2, toMs)
                      .allMatch(
                          timeMs -> SunDirection.at(sensor.site().location(), timeMs).up() > -0.1));
      case METER, AIR, MODULE, FREE -> true;
    };
  }

  /** Of a sensor of energy. A dated change of its installation may have brought a new counter. */
  public MeterAccount counted() {
    Location location = sensor.site().location();
    MeterAccount account =
        quality
            .counted()
            .orElseGet(
                () ->
                    MeterAccount.ofAmounts(quality.usable(), sensor.stamping(), ratedW, location));
    for (LocalDate date :
        sensor
            .served()
            .filter(one -> quality.counted().isPresent())
            .map(Equipment::changes)
            .orElse(List.of())) {
      account =
          account.swappedBetween(
              location.startOf(date).toEpochMilli(),
              location.startOf(date.plusDays(1)).toEpochMilli());
    }
    return account;
  }
}
