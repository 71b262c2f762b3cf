package org.sunkeeper.persistence.models;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Installation;

/**
 * One trained model, of an installation or of none. At most one version of each purpose is in use.
 */
@Entity
public class ModelVersion {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private @Nullable Long installationId;

  @Enumerated(EnumType.STRING)
  private Purpose purpose;

  private int number;
  private boolean inUse;
  private boolean requested;
  private boolean pinned;
  private Instant createdAt;
  private String configuration;
  @Embedded private Provenance provenance;
  private byte[] content;

  protected ModelVersion() {}

  /**
   * Made now, by the system's clock.
   *
   * @deprecated give it the injected clock's time
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Callers should use their clock, not this body.
  public ModelVersion(
      @Nullable Installation installation,
      Purpose purpose,
      String configuration,
      Provenance provenance,
      byte[] content) {
    this(installation, purpose, configuration, provenance, content, Instant.now());
  }

  /** The configuration is what the model depends on: once that changes, it no longer fits. */
  public ModelVersion(
      @Nullable Installation installation,
      Purpose purpose,
      String configuration,
      Provenance provenance,
      byte[] content,
      Instant createdAt) {
    installationId = installation == null ? null : installation.id();
    this.purpose = purpose;
    this.configuration = configuration;
    this.provenance = provenance;
    this.content = content;
    this.createdAt = createdAt;
  }

  void numberAs(int newNumber) {
    number = newNumber;
  }

  void use() {
    inUse = true;
  }

  void retire() {
    inUse = false;
    pinned = false;
  }

  public void pin(boolean held) {
    pinned = held;
  }

  /** Whether an administrator holds it in use. */
  public boolean pinned() {
    return pinned;
  }

  public void markRequested() {
    requested = true;
  }

  public long id() {
    return id;
  }

  @Nullable Long installationId() {
    return installationId;
  }

  Purpose purpose() {
    return purpose;
  }

  public int number() {
    return number;
  }

  public boolean inUse() {
    return inUse;
  }

  /** Whether a person asked for this training, and not the schedule. */
  public boolean requested() {
    return requested;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public String configuration() {
    return configuration;
  }

  public Provenance provenance() {
    return provenance;
  }

  public byte[] content() {
    return content;
  }
}
