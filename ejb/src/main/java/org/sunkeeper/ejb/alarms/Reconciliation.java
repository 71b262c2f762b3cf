package org.sunkeeper.ejb.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Brings a site's alarms in line with its problems, so that each problem has one alarm. */
final class Reconciliation {
  /** Older news is history, and is mailed to no one. */
  private static final Duration NEWS_FOR = Duration.ofDays(7);

  /** Of several that fit, the one that people are working with goes on. */
  private static final Comparator<Alarm> BEST_KEPT =
      Comparator.comparing((Alarm alarm) -> alarm.end().isEmpty())
          .thenComparing(
              alarm -> alarm.state() != AlarmState.MERGED && alarm.state() != AlarmState.WITHDRAWN)
          .thenComparing(alarm -> alarm.orderId().isPresent())
          .thenComparing(alarm -> alarm.assignee().isPresent())
          .thenComparing(Alarm::lastSeen);

  final List<Alarm> raised = new ArrayList<>();

  /** No longer wanted, and never open, so that no one can have met them. */
  final List<Alarm> forgotten = new ArrayList<>();

  final Map<Alarm, AlarmAction> news = new LinkedHashMap<>();

  private final List<Downtime> downtimes;
  private final List<Alarm> unmatched;
  private final Joining joining;
  private final Instant asOf;
  private final Instant now;

  /** The findings are as of the site's newest reading. */
  Reconciliation(
      Site site,
      List<Alarm> alarms,
      List<Incident> incidents,
      List<Downtime> downtimes,
      Instant asOf,
      Instant now) {
    this.downtimes = downtimes;
    this.asOf = asOf;
    this.now = now;
    unmatched = new ArrayList<>(alarms);
    joining = new Joining(site.location(), alarms, downtimes);
    // Minor ones are never joined, so they lend an alarm neither their start nor their cost.
    List<Incident> minor =
        incidents.stream().filter(Incident::minor).sorted(Joining.NEWEST_FIRST).toList();
    List<Incident> grave = joining.of(incidents.stream().filter(one -> !one.minor()));
    BiPredicate<Alarm, Incident> own =
        (alarm, one) -> alarm.subject().equals(one.problem().subject()) && alarm.overlaps(one);
    List<Incident> left =
        match(grave, own.and((alarm, one) -> alarm.planned() == joining.isPlanned(one)));
    left = match(left, own);
    // An array's alarm becomes the site's as the others' readings arrive, or the other way round.
    left = match(left, Alarm::overlaps);
    match(
        minor,
        (alarm, one) ->
            alarm.overlaps(one) && alarm.couldBeMet() && grave.stream().noneMatch(alarm::overlaps));
    left =
        match(
            left,
            (alarm, one) -> alarm.isNear(one) && (alarm.planned() || !joining.isPlanned(one)));
    for (Incident incident : left) {
      raise(site, incident, incidents);
    }
    unmatched.forEach(alarm -> close(alarm, incidents));
  }

  /** Has each incident's alarm follow it, and returns those without one. */
  private List<Incident> match(List<Incident> incidents, BiPredicate<Alarm, Incident> fits) {
    List<Incident> left = new ArrayList<>();
    for (Incident incident : incidents) {
      Optional<Alarm> own =
          unmatched.stream().filter(alarm -> fits.test(alarm, incident)).max(BEST_KEPT);
      if (own.isEmpty()) {
        left.add(incident);
      } else {
        unmatched.remove(own.get());
        announce(own.get(), own.get().follow(incident, asOf, now));
      }
    }
    return left;
  }

  /** What is fading raises nothing, but what came just before it may. */
  private void raise(Site site, Incident incident, List<Incident> all) {
    Problem whole = incident.problem();
    List<Incident> firm =
        whole.phase() != Problem.Phase.FADING
            ? List.of(incident)
            : joining.of(
                all.stream()
                    .filter(
                        one ->
                            !one.minor()
                                && one.problem().phase() == Problem.Phase.OVER
                                && Joining.isOfOneSubject(one.problem(), whole)
                                && !one.problem().start().isBefore(whole.start())));
    for (Incident one : firm) {
      Alarm alarm = new Alarm(site, one, now);
      raised.add(alarm);
      announce(alarm, Optional.empty());
    }
  }

  /** For an alarm that no incident has taken. */
  private void close(Alarm alarm, List<Incident> incidents) {
    if (alarm.kind().hasHistory() && !alarm.couldBeMet()) {
      forgotten.add(alarm);
    } else if (alarm.kind().hasHistory()
        && incidents.stream()
            .anyMatch(one -> alarm.overlaps(one) && one.subjects().containsAll(alarm.subjects()))) {
      alarm.merge(now);
    } else {
      Optional<AlarmAction> change = alarm.lapse(asOf, now);
      if (alarm.announced()) {
        announce(alarm, change);
      }
    }
  }

  /** A fault that began before a downtime is told of, even if it is first seen during it. */
  private void announce(Alarm alarm, Optional<AlarmAction> change) {
    String key = alarm.installation().map(Installation::key).orElse("");
    boolean muted = downtimes.stream().anyMatch(downtime -> downtime.holds(key, alarm.lastSeen()));
    boolean planned =
        alarm.kind().hasHistory()
            ? downtimes.stream()
                .anyMatch(downtime -> downtime.explains(key, alarm.start(), alarm.lastSeen()))
            : muted;
    alarm.liesInDowntime(planned, muted);
    if (alarm.announced()) {
      change
          .filter(action -> alarm.end().isPresent() || (!planned && alarm.state().isOpen()))
          .ifPresent(action -> news.put(alarm, action));
    } else if (!planned && alarm.state() != AlarmState.DISMISSED && isFresh(alarm)) {
      alarm.markAnnounced();
      news.put(alarm, AlarmAction.RAISED);
    }
  }

  /** A silence is seen up to this moment, even where a file of last year is all that a site has. */
  private boolean isFresh(Alarm alarm) {
    Instant seen = alarm.kind() == AlarmKind.SILENT_LOGGER ? silenceSeen(alarm) : alarm.lastSeen();
    return seen.isAfter(now.minus(NEWS_FOR));
  }

  private Instant silenceSeen(Alarm alarm) {
    return downtimes.stream()
        .map(Downtime::end)
        .filter(end -> end.isBefore(now))
        .reduce(
            alarm.start().plus(alarm.site().silentAfter()),
            BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
