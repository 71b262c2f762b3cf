package org.sunkeeper.persistence.readings;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.sunkeeper.persistence.plant.Sensor;

/** A span of a sensor's readings that stay stored, and that no analysis uses. */
@Entity
public class Exclusion {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @SuppressWarnings("unused") // Queries read it.
  private long sensorId;

  private Instant startTime;
  private Instant endTime;
  private String reason;
  private String excludedBy;
  private Instant excludedAt;

  protected Exclusion() {}

  public Exclusion(
      Sensor sensor, Instant start, Instant end, String reason, String by, Instant now) {
    sensorId = sensor.id();
    startTime = start;
    endTime = end;
    this.reason = reason;
    excludedBy = by;
    excludedAt = now.truncatedTo(ChronoUnit.SECONDS);
  }

  /** It goes with its readings. */
  public void shift(ZoneShift shift) {
    startTime = shift.bound(startTime);
    Instant end = shift.bound(endTime);
    endTime = end.isBefore(startTime) ? startTime : end;
  }

  public long id() {
    return id;
  }

  public Instant start() {
    return startTime;
  }

  public Instant end() {
    return endTime;
  }

  public String reason() {
    return reason;
  }

  public String excludedBy() {
    return excludedBy;
  }

  public Instant excludedAt() {
    return excludedAt;
  }
}
