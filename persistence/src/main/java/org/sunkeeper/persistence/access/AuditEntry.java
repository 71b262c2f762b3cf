package org.sunkeeper.persistence.access;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;

/** A change that a person made. It is never edited, and outlasts the person's login. */
@Entity
public class AuditEntry {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Embedded private Change change;

  @Embeddable
  public record Change(Instant time, String person, String action, String subject, String detail) {}

  protected AuditEntry() {}

  AuditEntry(Change change) {
    this.change = change;
  }

  public long id() {
    return id;
  }

  public Change change() {
    return change;
  }
}
