package org.sunkeeper.persistence.faults;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.io.Serializable;
import java.time.Instant;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.State;

/** A lasting loss of one class. It can be rebuilt from the readings. */
@Entity
public class FaultEpisode {
  @EmbeddedId private Key key;
  private Instant endTime;

  @Enumerated(EnumType.STRING)
  private State kind;

  private int countOut;
  private double lostKwh;
  private boolean ongoing;
  private boolean awaitsSun;

  @Embeddable
  public record Key(long installationId, Instant startTime) implements Serializable {}

  protected FaultEpisode() {}

  FaultEpisode(long installationId, Episodes.Episode episode, boolean awaitsSun) {
    this.awaitsSun = awaitsSun;
    Run run = episode.run();
    key = new Key(installationId, Instant.ofEpochMilli(run.startMs()));
    endTime = Instant.ofEpochMilli(run.endMs());
    kind = run.faultClass().state();
    countOut = run.faultClass().count();
    lostKwh = run.lostKwh();
    ongoing = episode.ongoing();
  }

  public Instant start() {
    return key.startTime();
  }

  /** For an ongoing episode, the end of its newest judged sample. */
  public Instant end() {
    return endTime;
  }

  public FaultClass faultClass() {
    return new FaultClass(kind, countOut);
  }

  public double lostKwh() {
    return lostKwh;
  }

  public boolean ongoing() {
    return ongoing;
  }

  /** Whether it may yet turn out to be the irradiance sensor's error. */
  public boolean awaitsSun() {
    return awaitsSun;
  }
}
