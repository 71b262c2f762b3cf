package org.sunkeeper.persistence.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** An e-mail. It waits here until the mail server has taken it, or refused it for good. */
@Entity
@Table(name = "letter")
public class Email {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(15);
  private static final int MOST_DOUBLINGS = 5;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long personId;
  private String address;
  private String subject;
  private String body;
  private Instant writtenAt;

  @Enumerated(EnumType.STRING)
  private Progress state = Progress.WAITING;

  private int attempts;
  private Instant nextAttempt;
  private String problem = "";

  public enum Progress {
    WAITING,
    SENT,
    REFUSED
  }

  protected Email() {}

  public Email(MailChoice to, String subject, String body, Instant now) {
    personId = to.personId();
    address = to.address();
    this.subject = subject;
    this.body = body;
    writtenAt = now.truncatedTo(ChronoUnit.SECONDS);
    nextAttempt = writtenAt;
  }

  public void markSent() {
    state = Progress.SENT;
    problem = "";
  }

  public void markRefused(String cause) {
    state = Progress.REFUSED;
    problem = cause;
  }

  public void putOff(String cause, Instant now) {
    nextAttempt = now.plus(FIRST_PAUSE.multipliedBy(1L << Math.min(MOST_DOUBLINGS, attempts)));
    attempts++;
    problem = cause;
  }

  public boolean isDue(Instant now) {
    return state == Progress.WAITING && !nextAttempt.isAfter(now);
  }

  public long id() {
    return id;
  }

  public long personId() {
    return personId;
  }

  public String address() {
    return address;
  }

  public String subject() {
    return subject;
  }

  public String body() {
    return body;
  }

  public Instant writtenAt() {
    return writtenAt;
  }

  public Progress state() {
    return state;
  }

  public String problem() {
    return problem;
  }
}
