package org.sunkeeper.persistence.alarms;

import jakarta.persistence.CollectionTable;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.SiteTriage;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** One problem, and what people have done about it. It is changed under its site's alarm lock. */
@Entity
public class Alarm {
  private static final double WORSE_BY = 0.15;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Site site;

  @Enumerated(EnumType.STRING)
  private AlarmKind kind;

  private String subject;

  @Enumerated(EnumType.STRING)
  private Urgency urgency = Urgency.CHECK;

  private String headline = "";
  private String advice = "";
  private String evidence = "";
  private Instant startTime;
  private Instant lastSeen;
  private @Nullable Instant endTime;
  private @Nullable Double lostKwhPerDay;
  private @Nullable Double lostKwh;
  private double largestSize;
  private boolean unsteady;
  private boolean withdrawn;
  private boolean merged;
  private boolean wasOpen;
  private boolean dismissed;
  private boolean muted;
  private boolean announced;
  private boolean acknowledged;
  @ManyToOne private @Nullable Person assignee;
  private @Nullable Long orderId;

  @ElementCollection
  @CollectionTable(name = "alarm_event", joinColumns = @JoinColumn(name = "alarm_id"))
  @OrderColumn(name = "position")
  private List<AlarmEvent> events = new ArrayList<>();

  @ElementCollection
  @CollectionTable(name = "alarm_part", joinColumns = @JoinColumn(name = "alarm_id"))
  @OrderColumn(name = "position")
  private List<AlarmPart> parts = new ArrayList<>();

  protected Alarm() {}

  public Alarm(Site site, Incident incident, Instant now) {
    Problem problem = incident.problem();
    this.site = site;
    kind = problem.kind();
    subject = problem.subject();
    startTime = problem.start();
    lastSeen = problem.lastSeen();
    endTime = problem.phase() == Problem.Phase.OVER ? problem.lastSeen() : null;
    wasOpen = endTime == null;
    describe(incident);
    log(Actor.automatic(now), AlarmAction.RAISED, headline);
  }

  /** One that was false does not come back for the next problem, or it could not be counted. */
  public boolean isAbout(Incident incident) {
    Problem problem = incident.problem();
    if (kind != problem.kind() || !subject.equals(problem.subject())) {
      return false;
    }
    if (withdrawn || merged) {
      return overlaps(incident);
    }
    return (endTime == null && !kind.hasHistory() && problem.phase() != Problem.Phase.OVER)
        || problem.isNear(startTime, Objects.requireNonNullElse(endTime, lastSeen));
  }

  /** Whether they share an installation and some time, be either the site's or an array's own. */
  public boolean overlaps(Incident incident) {
    Problem problem = incident.problem();
    return kind == problem.kind()
        && problem.start().isBefore(lastSeen)
        && startTime.isBefore(problem.lastSeen())
        && !Collections.disjoint(subjects(), incident.subjects());
  }

  /**
   * Takes over what the findings say as of their newest reading, and returns what is news in that.
   */
  public Optional<AlarmAction> follow(Incident incident, Instant asOf, Instant now) {
    Problem problem = incident.problem();
    Problem.Account account = problem.account();
    boolean present = problem.phase() == Problem.Phase.PRESENT && !incident.minor();
    int wholeSite = SiteTriage.nearlyAll(site.installations().size());
    boolean worse =
        present
            && (!urgency.isAtLeast(account.urgency())
                || account.size() >= largestSize + WORSE_BY
                || (parts().size() < wholeSite && incident.parts().size() >= wholeSite));
    if (endTime != null && !present && problem.phase() != Problem.Phase.OVER) {
      return Optional.empty();
    }
    // A loop that is still hot the next day has not been hot only since then.
    startTime =
        kind.hasHistory() || problem.start().isBefore(startTime) ? problem.start() : startTime;
    lastSeen = problem.lastSeen();
    boolean wasMerged = merged;
    withdrawn = false;
    merged = false;
    describe(incident);
    if (problem.phase() == Problem.Phase.OVER) {
      return endAt(lastSeen, AlarmAction.RECOVERED, asOf, now);
    }
    boolean returned = endTime != null;
    endTime = null;
    wasOpen = true;
    unsteady |= returned && !wasMerged;
    if (worse) {
      acknowledged = false;
      dismissed = false;
    }
    return returned || worse
        ? Optional.of(
            log(
                Actor.automatic(now),
                returned ? AlarmAction.RETURNED : AlarmAction.WORSENED,
                headline))
        : Optional.empty();
  }

  /** The findings no longer have its problem. */
  public Optional<AlarmAction> lapse(Instant asOf, Instant now) {
    if (!kind.hasHistory()) {
      return endTime == null
          ? endAt(Collections.max(List.of(asOf, startTime)), AlarmAction.RECOVERED, asOf, now)
          : Optional.empty();
    }
    merged = false;
    Optional<AlarmAction> news = endAt(lastSeen, AlarmAction.WITHDRAWN, asOf, now);
    withdrawn = endTime != null;
    return news;
  }

  /** Another alarm has its problem now. That is no news, and it was no false alarm. */
  public void merge(Instant now) {
    if (endTime == null) {
      endTime = lastSeen;
      log(Actor.automatic(now), AlarmAction.MERGED, "");
    }
    merged = !withdrawn;
  }

  /** One that has returned before must stay away for a while, so that it cannot flap. */
  private Optional<AlarmAction> endAt(Instant time, AlarmAction how, Instant asOf, Instant now) {
    boolean open = endTime == null;
    if (open && unsteady && asOf.isBefore(lastSeen.plus(Problem.QUIET))) {
      lostKwhPerDay = null;
      return Optional.empty();
    }
    endTime = time;
    return open ? Optional.of(log(Actor.automatic(now), how, "")) : Optional.empty();
  }

  private void describe(Incident incident) {
    List<AlarmPart> newParts =
        incident.parts().stream()
            .map(
                one ->
                    new AlarmPart(one.installation(), one.evidence(), one.lostKwh(), one.ongoing()))
            .toList();
    if (!parts().equals(newParts)) {
      parts.clear();
      parts.addAll(newParts);
    }
    subject = incident.problem().subject();
    Problem.Account account = incident.problem().account();
    urgency = urgency.isAtLeast(account.urgency()) && endTime == null ? urgency : account.urgency();
    headline = account.headline();
    advice = account.advice();
    evidence = account.evidence();
    lostKwhPerDay = account.lostKwhPerDay();
    lostKwh = account.lostKwh();
    largestSize = Math.max(largestSize, account.size());
  }

  public void acknowledge(Actor by) {
    if (!acknowledged) {
      acknowledged = true;
      log(by, AlarmAction.ACKNOWLEDGED, "");
    }
  }

  public void assign(@Nullable Person to, Actor by) {
    assignee = to;
    log(
        by,
        to == null ? AlarmAction.UNASSIGNED : AlarmAction.ASSIGNED,
        to == null ? "" : to.name());
  }

  public void comment(String text, Actor by) {
    log(by, AlarmAction.COMMENTED, text);
  }

  public void order(long newOrderId, String where, Actor by) {
    orderId = newOrderId;
    acknowledged = true;
    log(by, AlarmAction.ORDERED, where);
  }

  /** It stays closed until its problem ends or gets worse. */
  public void dismiss(Actor by) {
    dismissed = true;
    log(by, AlarmAction.DISMISSED, "");
  }

  public void mute(boolean wanted) {
    muted = wanted;
  }

  public void markAnnounced() {
    announced = true;
  }

  private AlarmAction log(Actor by, AlarmAction action, String detail) {
    events.add(new AlarmEvent(by.time(), by.person(), action, detail));
    return action;
  }

  public AlarmState state() {
    if (endTime != null) {
      return merged ? AlarmState.MERGED : withdrawn ? AlarmState.WITHDRAWN : AlarmState.RECOVERED;
    }
    return dismissed
        ? AlarmState.DISMISSED
        : muted ? AlarmState.MUTED : acknowledged ? AlarmState.ACKNOWLEDGED : AlarmState.OPEN;
  }

  /** Whether it was ever open, or a person has been told of it or done anything about it. */
  public boolean couldBeMet() {
    return wasOpen || announced || events.stream().anyMatch(event -> event.person() != null);
  }

  /** The installation that it is about, or that its sensor belongs to. */
  public Optional<Installation> installation() {
    return kind.isOfInstallation()
        ? site.installation(subject)
        : site.sensor(subject).flatMap(Sensor::installation);
  }

  /** Empty unless it is an alarm of the site about several installations. */
  public List<AlarmPart> parts() {
    // The others need not load theirs.
    return subject.isEmpty() && kind.isOfInstallation() ? List.copyOf(parts) : List.of();
  }

  /** The keys of all that it is about. */
  public List<String> subjects() {
    List<AlarmPart> own = parts();
    return own.isEmpty() ? List.of(subject) : own.stream().map(AlarmPart::installation).toList();
  }

  public Problem.Account account() {
    return new Problem.Account(
        urgency, headline, advice, evidence, largestSize, lostKwhPerDay, lostKwh);
  }

  public long id() {
    return id;
  }

  public Site site() {
    return site;
  }

  public AlarmKind kind() {
    return kind;
  }

  public String subject() {
    return subject;
  }

  public Instant start() {
    return startTime;
  }

  public Instant lastSeen() {
    return lastSeen;
  }

  public Optional<Instant> end() {
    return Optional.ofNullable(endTime);
  }

  public boolean announced() {
    return announced;
  }

  public Optional<Person> assignee() {
    return Optional.ofNullable(assignee);
  }

  public Optional<Long> orderId() {
    return Optional.ofNullable(orderId);
  }

  public List<AlarmEvent> events() {
    return List.copyOf(events);
  }
}
