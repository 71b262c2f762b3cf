package org.sunkeeper.persistence.crews;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Verdict;
import org.sunkeeper.analytics.crews.OrderAction;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** A crew's visit to an installation. Every change is kept, and raises its version. */
@Entity
public class WorkOrder {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private int version;

  @ManyToOne(optional = false)
  private Installation installation;

  @ManyToOne(optional = false)
  private Crew crew;

  private LocalDate day;

  @Enumerated(EnumType.STRING)
  private OrderStatus status;

  private boolean pinned;
  private String note = "";
  private @Nullable Double expectedGain;
  private @Nullable Double repairHours;
  private @Nullable Instant finishedAt;

  // The analysis writes these two by itself, and a person's edit must not write them back.
  @Enumerated(EnumType.STRING)
  @Column(updatable = false)
  private Verdict.@Nullable Outcome outcome;

  @Column(updatable = false)
  private @Nullable Double regainedKwh;

  @ElementCollection
  @CollectionTable(name = "work_order_event", joinColumns = @JoinColumn(name = "work_order_id"))
  @OrderColumn(name = "position")
  @org.hibernate.annotations.BatchSize(size = 100)
  private List<OrderEvent> events = new ArrayList<>();

  protected WorkOrder() {}

  /** The plan, which is no person, proposes. A person's own order is scheduled at once. */
  public WorkOrder(Installation installation, Crew crew, LocalDate day, Actor by) {
    this.installation = installation;
    this.crew = crew;
    this.day = day;
    status = by.isPerson() ? OrderStatus.SCHEDULED : OrderStatus.PROPOSED;
    log(by, by.isPerson() ? OrderAction.ORDERED : OrderAction.PROPOSED, where());
  }

  public void moveTo(Crew newCrew, LocalDate newDay, Actor by) {
    if (newCrew.id() != crew.id() || !newDay.equals(day)) {
      crew = newCrew;
      day = newDay;
      pinned |= by.isPerson() && status == OrderStatus.PROPOSED;
      log(by, OrderAction.MOVED, where());
    }
  }

  public void makeRepair(double hours) {
    repairHours = hours;
  }

  /** Empty for a cleaning. */
  public Optional<Double> repairHours() {
    return Optional.ofNullable(repairHours);
  }

  public boolean isCleaning() {
    return repairHours == null;
  }

  /** Null if it cannot be told. */
  public void expect(@Nullable Double gain) {
    expectedGain = gain;
  }

  public void pin(boolean held, Actor by) {
    if (pinned != held) {
      pinned = held;
      log(by, held ? OrderAction.PINNED : OrderAction.UNPINNED, "");
    }
  }

  public void annotate(String text, Actor by) {
    if (!note.equals(text)) {
      note = text;
      log(by, OrderAction.NOTED, text);
    }
  }

  public void accept(Actor by) {
    goTo(OrderStatus.SCHEDULED);
    log(by, OrderAction.ACCEPTED, "");
  }

  /** For an order that is done already, this corrects the time. */
  public void finish(Instant time, Actor by) {
    if (status != OrderStatus.DONE) {
      goTo(OrderStatus.DONE);
    }
    finishedAt = time;
    LocalDateTime local = LocalDateTime.ofInstant(time, installation.site().location().zone());
    log(
        by,
        OrderAction.FINISHED,
        local.truncatedTo(ChronoUnit.MINUTES).toString().replace('T', ' '));
  }

  /** It is scheduled again, for the day that it was planned for. */
  void reopen(Actor by) {
    status = OrderStatus.SCHEDULED;
    finishedAt = null;
    outcome = null;
    regainedKwh = null;
    log(by, OrderAction.REOPENED, "");
  }

  public void cancel(Actor by) {
    goTo(OrderStatus.CANCELLED);
    log(by, OrderAction.CANCELLED, "");
  }

  private void goTo(OrderStatus next) {
    if (!status.leadsTo(next)) {
      throw new IllegalStateException("An order cannot go from " + status + " to " + next);
    }
    status = next;
  }

  private String where() {
    return crew.name() + ", " + day;
  }

  private void log(Actor by, OrderAction action, String detail) {
    version++;
    events.add(new OrderEvent(by.time(), by.person(), action, detail));
  }

  /** Whether a new plan may move or withdraw it. */
  public boolean isLoose() {
    return status == OrderStatus.PROPOSED && !pinned;
  }

  public long id() {
    return id;
  }

  public int version() {
    return version;
  }

  public Installation installation() {
    return installation;
  }

  public Site site() {
    return installation.site();
  }

  public Crew crew() {
    return crew;
  }

  /** The day that it is planned for. */
  public LocalDate day() {
    return day;
  }

  /** The day that it was done on, or else is planned for. */
  public LocalDate workDay() {
    return finishedAt == null ? day : site().location().dateOf(finishedAt.toEpochMilli());
  }

  public OrderStatus status() {
    return status;
  }

  public boolean pinned() {
    return pinned;
  }

  public String note() {
    return note;
  }

  public Optional<Double> expectedGain() {
    return Optional.ofNullable(expectedGain);
  }

  public Optional<Instant> finishedAt() {
    return Optional.ofNullable(finishedAt);
  }

  public Optional<Verdict> verdict() {
    return Optional.ofNullable(outcome).map(found -> new Verdict(found, regainedKwh));
  }

  void judge(Verdict verdict) {
    outcome = verdict.outcome();
    regainedKwh = verdict.regainedKwh();
  }

  public List<OrderEvent> events() {
    return List.copyOf(events);
  }
}
