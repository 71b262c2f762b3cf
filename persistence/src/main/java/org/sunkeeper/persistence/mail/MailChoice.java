package org.sunkeeper.persistence.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.plant.Site;

/** What a person wants to be told by e-mail, and when. */
@Entity
public class MailChoice {
  @Id private long personId;
  private String address = "";

  @Enumerated(EnumType.STRING)
  private Delivery delivery = Delivery.NEVER;

  @Enumerated(EnumType.STRING)
  private Urgency leastUrgency = Urgency.CHECK;

  private long[] siteIds = {};
  private int digestHour = 7;
  private String zone = "UTC";
  private @Nullable LocalDate lastDigest;

  public enum Delivery {
    AT_ONCE,
    DAILY,
    NEVER
  }

  protected MailChoice() {}

  public MailChoice(Person person, ZoneId zone) {
    personId = person.id();
    this.zone = zone.getId();
  }

  /** No sites stands for all that the person has, now or later. */
  public void choose(String newAddress, Urgency least, List<Site> sites) {
    address = newAddress;
    leastUrgency = least;
    siteIds = sites.stream().mapToLong(Site::id).toArray();
  }

  public void deliver(Delivery how, int hour, ZoneId clock) {
    delivery = how;
    digestHour = hour;
    zone = clock.getId();
  }

  /** Whoever has an alarm hears of it, whatever else they chose. */
  public boolean wants(Person person, Alarm alarm) {
    boolean chosen =
        (siteIds.length == 0 || names(alarm.site()))
            && alarm.account().urgency().isAtLeast(leastUrgency);
    return delivery != Delivery.NEVER
        && person.has(alarm.site())
        && (chosen || alarm.assignee().filter(one -> one.id() == personId).isPresent());
  }

  public boolean names(Site site) {
    return Arrays.stream(siteIds).anyMatch(id -> id == site.id());
  }

  /** True once a day, from the chosen hour on. */
  public boolean takeDigestTurn(Instant now) {
    LocalDateTime local = LocalDateTime.ofInstant(now, zone());
    boolean due =
        local.getHour() >= digestHour
            && (lastDigest == null || lastDigest.isBefore(local.toLocalDate()));
    lastDigest = due ? local.toLocalDate() : lastDigest;
    return due;
  }

  public long personId() {
    return personId;
  }

  public String address() {
    return address;
  }

  public Delivery delivery() {
    return delivery;
  }

  public Urgency leastUrgency() {
    return leastUrgency;
  }

  public int digestHour() {
    return digestHour;
  }

  public ZoneId zone() {
    return ZoneId.of(zone);
  }
}
