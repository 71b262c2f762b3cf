package org.sunkeeper.persistence.jobs;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of scheduled work. */
@Entity
@Table(name = "chore_run")
public class JobRun {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Column(name = "chore")
  private String job;

  private String node;
  private Instant startedAt;
  private long lengthMs;
  private @Nullable String failure;

  protected JobRun() {}

  public JobRun(
      String job, String node, Instant startedAt, Instant endedAt, @Nullable String failure) {
    this.job = job;
    this.node = node;
    this.startedAt = startedAt;
    lengthMs = Duration.between(startedAt, endedAt).toMillis();
    this.failure = failure;
  }

  public long id() {
    return id;
  }

  public String job() {
    return job;
  }

  public String node() {
    return node;
  }

  public Instant startedAt() {
    return startedAt;
  }

  public long lengthMs() {
    return lengthMs;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
