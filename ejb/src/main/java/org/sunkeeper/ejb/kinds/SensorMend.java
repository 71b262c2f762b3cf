package org.sunkeeper.ejb.kinds;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * The settings that would put a sensor's readings right.
 *
 * @param words what it does, for a button
 */
@Internal
public record SensorMend(Unit unit, SensorHabits habits, String words) {
  public void applyTo(Sensor sensor) {
    sensor.measure(sensor.quantity(), unit, sensor.fileColumn(), sensor.stamping());
    sensor.take(habits);
  }
}
