package org.sunkeeper.persistence.faults;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.persistence.plant.Installation;

/** A span whose class a person has stated. It survives every re-analysis. */
@Entity
public class FaultMark {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long installationId;
  private Instant startTime;
  private Instant endTime;

  @Enumerated(EnumType.STRING)
  private State kind;

  private int countOut;
  private String markedBy;
  private @Nullable Integer answeredClass;

  @Enumerated(EnumType.STRING)
  private @Nullable Answer answer;

  /** What a person said of an episode. */
  public enum Answer {
    CONFIRMED,
    CORRECTED,
    DISMISSED
  }

  protected FaultMark() {}

  public FaultMark(Installation array, MarkedSpan span, @Nullable Answer answer, String markedBy) {
    this.answer = answer;
    installationId = array.id();
    startTime = Instant.ofEpochMilli(span.fromMs());
    endTime = Instant.ofEpochMilli(span.toMs());
    kind = span.faultClass().state();
    countOut = span.faultClass().count();
    this.markedBy = markedBy;
  }

  public long id() {
    return id;
  }

  public long installationId() {
    return installationId;
  }

  public Instant start() {
    return startTime;
  }

  public Instant end() {
    return endTime;
  }

  public FaultClass faultClass() {
    return new FaultClass(kind, countOut);
  }

  public String markedBy() {
    return markedBy;
  }

  public MarkedSpan span() {
    return new MarkedSpan(
        startTime.toEpochMilli(), endTime.toEpochMilli(), faultClass(), answer != null);
  }

  /** Empty for a span that a person chose. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  /** The class of the ongoing episode that it answered, until the readings have shown another. */
  public Optional<FaultClass> answered() {
    return Optional.ofNullable(answeredClass).map(FaultClass::ofCode);
  }

  public void lastWhile(FaultClass answered) {
    answeredClass = answered.code();
  }

  public void extendTo(Instant end) {
    endTime = end;
  }

  public void stopLasting() {
    answeredClass = null;
  }
}
