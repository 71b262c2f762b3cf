package org.sunkeeper.persistence.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of scheduled work. */
@Entity
public class ChoreRun {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String chore;
  private String node;
  private Instant startedAt;
  private long lengthMs;
  private @Nullable String failure;

  protected ChoreRun() {}

  /** Of a run that has just ended. */
  public ChoreRun(String chore, String node, Instant startedAt, @Nullable String failure) {
    this.chore = chore;
    this.node = node;
    this.startedAt = startedAt;
    lengthMs = Duration.between(startedAt, Instant.now()).toMillis();
    this.failure = failure;
  }

  public long id() {
    return id;
  }

  public String chore() {
    return chore;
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
