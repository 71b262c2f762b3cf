package org.sunkeeper.persistence.faults;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.persistence.plant.DayKey;

/**
 * A day of an array's strings, as {@link StringDay} packs it. It can be rebuilt from the readings.
 */
@Entity
public class PvStringDay {
  @EmbeddedId private DayKey key;
  private byte[] slots;

  protected PvStringDay() {}

  PvStringDay(long installationId, StringDay day) {
    key = new DayKey(installationId, day.date());
    slots = day.toBytes();
  }

  long installationId() {
    return key.installationId();
  }

  StringDay day() {
    return StringDay.fromBytes(key.day(), slots);
  }
}
