package org.sunkeeper.persistence.alarms;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** A span in which a site, or one of its installations, is meant to be off. */
@Entity
public class Downtime {
  /** Work runs a little over, and a reading stands for the step after it. */
  private static final Duration GRACE = Duration.ofHours(1);

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Site site;

  @ManyToOne private @Nullable Installation installation;
  private Instant startTime;
  private Instant endTime;
  private String reason;
  private String plannedBy;

  protected Downtime() {}

  public Downtime(
      Site site,
      @Nullable Installation installation,
      Instant from,
      Instant to,
      String reason,
      String plannedBy) {
    this.site = site;
    this.installation = installation;
    startTime = from;
    endTime = to;
    this.reason = reason;
    this.plannedBy = plannedBy;
  }

  /** An empty key stands for the whole site. What is still seen after the downtime is not in it. */
  public boolean holds(String installationKey, Instant time) {
    return concerns(installationKey)
        && !time.isBefore(startTime)
        && !time.isAfter(endTime.plus(GRACE));
  }

  /** Whether a loss began and was last seen in it. */
  public boolean explains(String installationKey, Instant start, Instant lastSeen) {
    return holds(installationKey, lastSeen) && !start.isBefore(startTime.minus(GRACE));
  }

  /** Whether a loss began in it and has gone on after it. */
  public boolean isOutlasted(String installationKey, Instant start, Instant lastSeen) {
    return concerns(installationKey)
        && !start.isBefore(startTime.minus(GRACE))
        && start.isBefore(endTime)
        && lastSeen.isAfter(endTime.plus(GRACE));
  }

  private boolean concerns(String installationKey) {
    return installation == null || installation.key().equals(installationKey);
  }

  public long id() {
    return id;
  }

  public Site site() {
    return site;
  }

  public Optional<Installation> installation() {
    return Optional.ofNullable(installation);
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

  public String plannedBy() {
    return plannedBy;
  }
}
