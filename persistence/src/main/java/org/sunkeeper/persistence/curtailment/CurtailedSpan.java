package org.sunkeeper.persistence.curtailment;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** A span in which someone says that a site, or one of its arrays, was told to give less. */
@Entity
@Table(name = "curtailment")
public class CurtailedSpan {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @SuppressWarnings("UnusedVariable") // CurtailedSpans finds it by this.
  private long siteId;

  @ManyToOne private @Nullable Installation installation;
  @Embedded private Entry entry;

  /**
   * What was entered.
   *
   * @param limitPercent of each inverter's limit, or null if that is not known
   */
  @Embeddable
  public record Entry(
      Instant startTime,
      Instant endTime,
      @Nullable Double limitPercent,
      String reason,
      String enteredBy) {}

  protected CurtailedSpan() {}

  public CurtailedSpan(Site site, @Nullable Installation installation, Entry entry) {
    siteId = site.id();
    this.installation = installation;
    this.entry = entry;
  }

  public long id() {
    return id;
  }

  /** Empty for the whole site. */
  public Optional<Installation> installation() {
    return Optional.ofNullable(installation);
  }

  public Entry entry() {
    return entry;
  }
}
