package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Label;
import org.sunkeeper.persistence.plant.Installation;

/** A person's word on a cleaning. It survives every re-analysis. */
@Entity
public class CleaningLabel {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long installationId;
  private Instant time;
  private boolean cleaning;

  @Enumerated(EnumType.STRING)
  private Cleaning.Cause cause;

  private String labelledBy;
  private Instant labelledAt;

  protected CleaningLabel() {}

  public CleaningLabel(
      Installation installation, Label label, String labelledBy, Instant labelledAt) {
    installationId = installation.id();
    time = Instant.ofEpochMilli(label.timeMs());
    cleaning = label.cleaning();
    cause = label.cause();
    this.labelledBy = labelledBy;
    this.labelledAt = labelledAt;
  }

  public long id() {
    return id;
  }

  public long installationId() {
    return installationId;
  }

  public Label label() {
    return new Label(time.toEpochMilli(), cleaning, cause);
  }

  public String labelledBy() {
    return labelledBy;
  }

  public Instant labelledAt() {
    return labelledAt;
  }
}
