package org.sunkeeper.ejb.alarms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;

/**
 * Decides which incidents are one problem: those with no healthy time between them, and a symptom
 * that comes back within a few days. Planned downtime is never part of a fault, and a person's
 * answer covers nothing that comes after a recovery.
 */
final class Joining {
  static final Comparator<Incident> NEWEST_FIRST =
      Comparator.comparing((Incident one) -> one.problem().lastSeen()).reversed();

  private final Location location;
  private final List<Alarm> alarms;
  private final List<Downtime> downtimes;

  Joining(Location location, List<Alarm> alarms, List<Downtime> downtimes) {
    this.location = location;
    this.alarms = List.copyOf(alarms);
    this.downtimes = downtimes;
  }

  boolean isPlanned(Incident incident) {
    return downtimeOf(incident) >= 0;
  }

  /** The index of the downtime that explains it, or -1. */
  private int downtimeOf(Incident incident) {
    Problem problem = incident.problem();
    return IntStream.range(0, problem.kind().hasHistory() ? downtimes.size() : 0)
        .filter(
            at ->
                downtimes.get(at).explains(problem.subject(), problem.start(), problem.lastSeen()))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The newest first, so that a problem which was split leaves its alarm with the part that lasts.
   */
  List<Incident> of(Stream<Incident> incidents) {
    return incidents
        .sorted(
            Comparator.comparing(
                Incident::problem,
                Comparator.comparing(Problem::kind)
                    .thenComparing(Problem::subject)
                    .thenComparing(Problem::start)))
        .collect(Collectors.groupingBy(this::downtimeOf, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(alike -> joined(alike).stream())
        .sorted(NEWEST_FIRST)
        .toList();
  }

  private List<Incident> joined(List<Incident> sorted) {
    List<Incident> joined = new ArrayList<>();
    for (Incident next : sorted) {
      int last = joined.size() - 1;
      if (last >= 0 && continues(joined.get(last), next)) {
        joined.set(last, joined.get(last).followedBy(next));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private boolean continues(Incident last, Incident next) {
    Problem earlier = last.problem();
    Problem later = next.problem();
    if (!isOfOneSubject(earlier, later)) {
      return false;
    }
    boolean near = later.isNear(earlier.start(), earlier.lastSeen());
    if (!later.kind().hasHistory()) {
      return near || earlier.phase() != Problem.Phase.OVER;
    }
    boolean alike = last.symptom() == next.symptom();
    if (near && alarms.stream().anyMatch(alarm -> alarm.wasAnswered(last, next))) {
      return last.runsInto(next, location)
          && (alike || later.account().size() >= earlier.account().size() + Alarm.WORSE_BY);
    }
    return near && (alike || last.runsInto(next, location));
  }

  static boolean isOfOneSubject(Problem one, Problem other) {
    return one.kind() == other.kind() && one.subject().equals(other.subject());
  }
}
