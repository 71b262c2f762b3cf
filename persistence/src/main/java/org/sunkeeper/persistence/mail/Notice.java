package org.sunkeeper.persistence.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.persistence.alarms.Alarm;

/** News of an alarm that a person has yet to be told. */
@Entity
public class Notice {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long personId;

  @ManyToOne(optional = false)
  private Alarm alarm;

  @Enumerated(EnumType.STRING)
  private AlarmAction action;

  protected Notice() {}

  Notice(long personId, Alarm alarm, AlarmAction action) {
    this.personId = personId;
    this.alarm = alarm;
    this.action = action;
  }

  public long id() {
    return id;
  }

  public long personId() {
    return personId;
  }

  public Alarm alarm() {
    return alarm;
  }

  public AlarmAction action() {
    return action;
  }
}
