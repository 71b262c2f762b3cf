package org.sunkeeper.ejb.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.plant.Site;

/** Brings a site's alarms in line with its problems, so that each problem has one alarm. */
final class Reconciliation {
  /** Older news is history, and is mailed to no one. */
  private static final Duration NEWS_FOR = Duration.ofDays(7);

  final List<Alarm> raised = new ArrayList<>();

  /** Withdrawn before anyone knew of them. */
  final List<Alarm> forgotten = new ArrayList<>();

  final Map<Alarm, AlarmAction> news = new LinkedHashMap<>();

  private final List<Downtime> downtimes;
  private final Instant now;

  /** The findings are as of the site's newest reading. */
  Reconciliation(
      Site site,
      List<Alarm> alarms,
      List<Problem> problems,
      List<Downtime> downtimes,
      Instant asOf,
      Instant now) {
    this.downtimes = downtimes;
    this.now = now;
    List<Alarm> unmatched = new ArrayList<>(alarms);
    // The newest first, so that a problem which was split leaves its alarm with the part that
    // lasts.
    for (Problem problem :
        joined(problems).stream()
            .sorted(Comparator.comparing(Problem::lastSeen).reversed())
            .toList()) {
      Optional<Alarm> own =
          unmatched.stream()
              .filter(alarm -> alarm.isAbout(problem))
              .max(
                  Comparator.comparing((Alarm alarm) -> alarm.end().isEmpty())
                      .thenComparing(Alarm::lastSeen));
      if (own.isPresent()) {
        unmatched.remove(own.get());
        announce(own.get(), own.get().follow(problem, asOf, now));
      } else if (problem.phase() != Problem.Phase.FADING) {
        Alarm alarm = new Alarm(site, problem, now);
        raised.add(alarm);
        announce(alarm, Optional.empty());
      }
    }
    for (Alarm alarm : unmatched) {
      Optional<AlarmAction> change = alarm.lapse(asOf, now);
      if (alarm.state() == AlarmState.WITHDRAWN && !alarm.isKnown()) {
        forgotten.add(alarm);
      } else if (alarm.announced()) {
        announce(alarm, change);
      }
    }
  }

  private static List<Problem> joined(List<Problem> problems) {
    List<Problem> joined = new ArrayList<>();
    for (Problem next :
        problems.stream()
            .sorted(
                Comparator.comparing(Problem::kind)
                    .thenComparing(Problem::subject)
                    .thenComparing(Problem::start))
            .toList()) {
      Problem last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && last.kind() == next.kind()
          && last.subject().equals(next.subject())
          && ((!next.kind().hasHistory() && last.phase() != Problem.Phase.OVER)
              || next.isNear(last.start(), last.lastSeen()))) {
        joined.set(joined.size() - 1, last.followedBy(next));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private void announce(Alarm alarm, Optional<AlarmAction> change) {
    boolean muted = downtimes.stream().anyMatch(downtime -> downtime.mutes(alarm));
    alarm.mute(muted);
    if (alarm.announced()) {
      change
          .filter(action -> alarm.end().isPresent() || (!muted && alarm.state().isOpen()))
          .ifPresent(action -> news.put(alarm, action));
    } else if (!muted && alarm.state() != AlarmState.DISMISSED && isFresh(alarm)) {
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
