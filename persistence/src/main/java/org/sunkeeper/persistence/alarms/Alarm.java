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
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmLife;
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

/**
 * One problem, and what people have done about it. It moves through {@link AlarmLife} under its
 * site's alarm lock.
 */
@Entity
public class Alarm {
  public static final double WORSE_BY = 0.15;

  /** After so long at a smaller size, growing again is news again. */
  private static final Duration WORST_HOLDS_FOR = Duration.ofDays(1);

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
  private @Nullable Double lostMoney;
  private double largestSize;
  private Instant worstSeen;
  private int episodes;

  @Enumerated(EnumType.STRING)
  private AlarmState state;

  /** How far the readings went when a person closed it. What begins later was not answered. */
  private @Nullable Instant answeredUntil;

  private boolean unsteady;
  private boolean wasOpen;
  private boolean planned;
  private boolean muted;
  private boolean announced;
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
    state = endTime == null ? AlarmState.OPEN : AlarmState.RECOVERED;
    worstSeen = lastSeen;
    describe(incident);
    events.add(new AlarmEvent(now, null, AlarmAction.RAISED, headline));
  }

  /**
   * Whether it can go on with a problem that it shares no time with. Where the findings keep their
   * past, a problem that has come back includes the earlier one, so only an open alarm can.
   */
  public boolean isNear(Incident incident) {
    Problem problem = incident.problem();
    if (kind != problem.kind()
        || !subject.equals(problem.subject())
        || (kind.hasHistory() && endTime != null)) {
      return false;
    }
    return (endTime == null && !kind.hasHistory() && problem.phase() != Problem.Phase.OVER)
        || problem.isNear(startTime, Objects.requireNonNullElse(endTime, lastSeen));
  }

  /** Whether a person closed it during one problem, and before another began. */
  public boolean wasAnswered(Incident earlier, Incident later) {
    return answeredUntil != null
        && overlaps(earlier)
        && !later.problem().start().isBefore(answeredUntil);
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
    Actor by = Actor.automatic(now);
    if (problem.phase() == Problem.Phase.OVER) {
      describe(incident);
      return recoverAt(lastSeen, asOf, by);
    }
    boolean returned = endTime != null;
    unsteady |= returned && state == AlarmState.RECOVERED;
    largestSize = returned ? 0 : largestSize;
    describe(incident);
    endTime = null;
    if (!returned && !worse) {
      return Optional.empty();
    }
    answeredUntil = null;
    return Optional.of(take(returned ? AlarmAction.RETURNED : AlarmAction.WORSENED, by, headline));
  }

  /** The findings no longer have its problem. */
  public Optional<AlarmAction> lapse(Instant asOf, Instant now) {
    if (kind.hasHistory()) {
      return end(AlarmAction.WITHDRAWN, lastSeen, Actor.automatic(now));
    }
    return endTime == null
        ? recoverAt(Collections.max(List.of(asOf, startTime)), asOf, Actor.automatic(now))
        : Optional.empty();
  }

  /** Another alarm has its problem now. That is no news, and it was no false alarm. */
  public void merge(Instant now) {
    if (allows(AlarmAction.MERGED)) {
      end(AlarmAction.MERGED, Objects.requireNonNullElse(endTime, lastSeen), Actor.automatic(now));
    }
  }

  /** An open one that has returned before must stay away for a while, so that it cannot flap. */
  private Optional<AlarmAction> recoverAt(Instant time, Instant asOf, Actor by) {
    if (state.isOpen() && unsteady && asOf.isBefore(lastSeen.plus(Problem.QUIET))) {
      lostKwhPerDay = null;
      return Optional.empty();
    }
    return end(AlarmAction.RECOVERED, time, by);
  }

  /** For one that has ended already, another ending is no event. */
  private Optional<AlarmAction> end(AlarmAction how, Instant time, Actor by) {
    boolean lasted = endTime == null;
    endTime = time;
    if (lasted) {
      return Optional.of(take(how, by, ""));
    }
    state = AlarmLife.after(state, how).orElseThrow();
    return Optional.empty();
  }

  private void describe(Incident incident) {
    List<AlarmPart> newParts =
        incident.parts().stream()
            .map(
                one ->
                    new AlarmPart(
                        one.installation(),
                        one.evidence(),
                        one.lost().kwh(),
                        one.lost().money(),
                        one.ongoing()))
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
    lostMoney = account.lostMoney();
    episodes = incident.episodes();
    if (account.size() + WORSE_BY > largestSize) {
      largestSize = Math.max(largestSize, account.size());
      worstSeen = lastSeen;
    } else if (worstSeen.plus(WORST_HOLDS_FOR).isBefore(lastSeen)) {
      largestSize = account.size();
    }
  }

  public boolean allows(AlarmAction action) {
    return AlarmLife.after(state, action).isPresent();
  }

  public void acknowledge(Actor by) {
    if (state != AlarmState.ACKNOWLEDGED) {
      take(AlarmAction.ACKNOWLEDGED, by, "");
    }
  }

  public void assign(@Nullable Person to, Actor by) {
    assignee = to;
    take(
        to == null ? AlarmAction.UNASSIGNED : AlarmAction.ASSIGNED,
        by,
        to == null ? "" : to.name());
  }

  public void comment(String text, Actor by) {
    take(AlarmAction.COMMENTED, by, text);
  }

  public void order(long newOrderId, String where, Actor by) {
    orderId = newOrderId;
    take(AlarmAction.ORDERED, by, where);
  }

  public void loseOrder(Actor by) {
    take(AlarmAction.ORDER_CANCELLED, by, String.valueOf(orderId));
    orderId = null;
  }

  /** It stays closed until its problem ends or gets worse. */
  public void dismiss(Actor by, String why) {
    answeredUntil = lastSeen;
    take(AlarmAction.DISMISSED, by, why);
  }

  public void reopen(Actor by) {
    answeredUntil = null;
    take(AlarmAction.REOPENED, by, "");
  }

  /** Whether it is closed because its site was archived, and not by a person. */
  public boolean isShelved() {
    return state == AlarmState.DISMISSED
        && events.stream()
            .filter(event -> event.action() == AlarmAction.DISMISSED)
            .reduce((older, newer) -> newer)
            .filter(event -> event.person() == null)
            .isPresent();
  }

  /**
   * Notes how it stands to planned downtime.
   *
   * @param wholly whether all of it lies in downtime
   * @param atPresent whether its newest readings do
   */
  public void liesInDowntime(boolean wholly, boolean atPresent) {
    planned = wholly;
    muted = atPresent;
    wasOpen |= endTime == null && !planned;
  }

  public boolean planned() {
    return planned;
  }

  public void markAnnounced() {
    announced = true;
  }

  private AlarmAction take(AlarmAction action, Actor by, String detail) {
    state =
        AlarmLife.after(state, action)
            .orElseThrow(() -> new IllegalStateException(action + " cannot follow " + state));
    events.add(new AlarmEvent(by.time(), by.person(), action, detail));
    return action;
  }

  public AlarmState state() {
    return muted && state.isOpen() ? AlarmState.MUTED : state;
  }

  /** Whether its problem is gone, and it stays open only because that has come back before. */
  public boolean isSettling() {
    return kind.hasHistory() && state.isOpen() && unsteady && lostKwhPerDay == null;
  }

  /** How many episodes it has had. */
  public int episodes() {
    return episodes;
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

  /** One that was withdrawn has lost nothing, and a merged one's loss is another's. */
  public Problem.Account account() {
    boolean counts = state != AlarmState.WITHDRAWN && state != AlarmState.MERGED;
    return new Problem.Account(
        urgency,
        headline,
        advice,
        evidence,
        largestSize,
        lostKwhPerDay,
        counts ? lostKwh : null,
        counts ? lostMoney : null);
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
