package org.sunkeeper.persistence.trough;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.persistence.plant.DayKey;

/** A loop's day in short, and what it was worked out from. */
@Entity
public class TroughDay {
  @EmbeddedId private DayKey key;
  private long inputsHash;
  private long modelVersionId;
  private boolean flowed;
  private byte[] summary;

  protected TroughDay() {}

  TroughDay(DayKey key, LoopDay day, long inputsHash, long modelVersionId) {
    this.key = key;
    this.inputsHash = inputsHash;
    this.modelVersionId = modelVersionId;
    flowed = day.flowed();
    summary = day.toBytes();
  }

  LoopDay day() {
    return LoopDay.fromBytes(key.day(), summary);
  }

  public LocalDate date() {
    return key.day();
  }

  /** Of the readings and the loop's configuration. */
  public long inputsHash() {
    return inputsHash;
  }

  public long modelVersionId() {
    return modelVersionId;
  }

  public boolean flowed() {
    return flowed;
  }
}
