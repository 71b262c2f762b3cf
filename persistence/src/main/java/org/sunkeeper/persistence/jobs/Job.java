package org.sunkeeper.persistence.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Site;

/** Long work that someone asked for and can follow, such as an import, a training or a plan. */
@Entity
public class Job {
  @Id private UUID id;

  @ManyToOne private @Nullable Site site;

  private String askedBy;

  private String node;

  @Enumerated(EnumType.STRING)
  private Progress state = Progress.RUNNING;

  private int percent;
  private @Nullable String outcome;
  private Instant startedAt;

  public enum Progress {
    RUNNING,
    DONE,
    FAILED
  }

  protected Job() {}

  public Job(@Nullable Site site, String askedBy, String node, Instant startedAt) {
    this.askedBy = askedBy;
    id = UUID.randomUUID();
    this.site = site;
    this.node = node;
    this.startedAt = startedAt;
  }

  public void advance(int newPercent) {
    percent = newPercent;
  }

  public void finish(String resultJson) {
    state = Progress.DONE;
    percent = 100;
    outcome = resultJson;
  }

  public void fail(String cause) {
    state = Progress.FAILED;
    outcome = cause;
  }

  public UUID id() {
    return id;
  }

  /** Empty for work across sites. */
  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  public String askedBy() {
    return askedBy;
  }

  public String node() {
    return node;
  }

  public Instant startedAt() {
    return startedAt;
  }

  public Progress state() {
    return state;
  }

  public int percent() {
    return percent;
  }

  /** The result as JSON once it is done, or the cause once it has failed. */
  public Optional<String> outcome() {
    return Optional.ofNullable(outcome);
  }
}
