package org.sunkeeper.ejb.kinds;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * The settings that would put a sensor's readings right.
 *
 * @param quantity null to leave it as it is
 * @param words what it does, for a button
 */
@Internal
public record SensorMend(
    @Nullable Quantity quantity, Unit unit, SensorHabits habits, String words) {
  public SensorMend(Unit unit, SensorHabits habits, String words) {
    this(null, unit, habits, words);
  }

  public void applyTo(Sensor sensor) {
    sensor.measure(
        Objects.requireNonNullElse(quantity, sensor.quantity()),
        unit,
        sensor.fileColumn(),
        sensor.stamping());
    sensor.take(habits);
  }
}
