package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.sunkeeper.persistence.plant.DayKey;

/** The rain at an installation on a day that its gauge has reported on. */
@Entity
public class RainDay {
  @EmbeddedId private DayKey key;
  private double mm;

  protected RainDay() {}

  RainDay(DayKey key, double mm) {
    this.key = key;
    this.mm = mm;
  }

  LocalDate date() {
    return key.day();
  }

  double mm() {
    return mm;
  }
}
