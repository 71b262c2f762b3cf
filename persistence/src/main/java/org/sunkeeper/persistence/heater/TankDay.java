package org.sunkeeper.persistence.heater;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.heater.Skip;
import org.sunkeeper.persistence.plant.DayKey;
import org.sunkeeper.persistence.plant.Installation;

/** A heater's day and the night after it. The hours are null where there were no readings. */
@Entity
public class TankDay {
  @EmbeddedId private DayKey key;
  private @Nullable Double loss;
  private @Nullable Double lossError;
  private @Nullable Double lossHours;

  @Enumerated(EnumType.STRING)
  private @Nullable Skip lossSkip;

  private @Nullable Double rate;
  private @Nullable Double rateError;
  private @Nullable Double rateHours;

  @Enumerated(EnumType.STRING)
  private @Nullable Skip rateSkip;

  private double difference;
  private double rise;

  protected TankDay() {}

  TankDay(Installation heater, HeaterDay day) {
    key = new DayKey(heater.id(), day.date());
    Measured night = day.night();
    if (night != null) {
      loss = night.value();
      lossError = night.error();
      lossHours = night.hours();
      lossSkip = night.skip();
    }
    Measured collection = day.collection();
    if (collection != null) {
      rate = collection.value();
      rateError = collection.error();
      rateHours = collection.hours();
      rateSkip = collection.skip();
    }
    difference = day.differenceK();
    rise = day.riseC();
  }

  HeaterDay day() {
    return new HeaterDay(
        key.day(),
        measured(loss, lossError, lossHours, lossSkip),
        measured(rate, rateError, rateHours, rateSkip),
        difference,
        rise);
  }

  private static @Nullable Measured measured(
      @Nullable Double value, @Nullable Double error, @Nullable Double hours, @Nullable Skip skip) {
    return value == null || error == null || hours == null
        ? null
        : new Measured(value, error, hours, skip);
  }
}
