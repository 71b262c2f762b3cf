package org.sunkeeper.persistence.readings;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.time.Instant;

/** A value from a live post, until the nightly job seals it into its day's block. */
@Entity
public class Reading {
  @EmbeddedId private Key key;
  private double value;

  @Embeddable
  public record Key(long sensorId, Instant time) implements Serializable {}

  protected Reading() {}

  Reading(Key key, double value) {
    this.key = key;
    this.value = value;
  }

  public Key key() {
    return key;
  }

  public double value() {
    return value;
  }
}
