package org.sunkeeper.analytics.alarms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.plant.Location;

/**
 * A problem as the alarms take it.
 *
 * @param minor whether it raises no alarm. One that it already has goes on, and recovers with it.
 * @param parts one for each installation, if it is a problem of the site that hits several
 * @param symptom that of its newest episode, or null if it is not made of episodes
 * @param episodes how many it was joined from
 */
@Internal
public record Incident(
    Problem problem, boolean minor, List<Part> parts, @Nullable Symptom symptom, int episodes) {

  /** One installation's share. */
  public record Part(String installation, String evidence, Amount lost, boolean ongoing) {
    Part followedBy(Part next) {
      return new Part(
          installation,
          next.ongoing || next.lost.kwh() > lost.kwh() ? next.evidence : evidence,
          lost.plus(next.lost),
          ongoing || next.ongoing);
    }
  }

  public Incident(Problem problem, boolean minor, List<Part> parts) {
    this(problem, minor, parts, null, 1);
  }

  /** Whether another begins before the array could be seen healthy after this one. */
  public boolean runsInto(Incident next, Location location) {
    return !next.problem.start().isAfter(problem.lastSeen())
        || Spell.touch(problem.lastSeen(), next.problem.start(), location);
  }

  public static Incident of(Problem problem) {
    return new Incident(problem, false, List.of());
  }

  /** The keys of all that it is about. */
  public List<String> subjects() {
    return parts.isEmpty()
        ? List.of(problem.subject())
        : parts.stream().map(Part::installation).toList();
  }

  /** This one, and one of the same subject that begins later. */
  public Incident followedBy(Incident next) {
    return new Incident(
        problem.followedBy(next.problem),
        minor && next.minor,
        summed(Stream.concat(parts.stream(), next.parts.stream())),
        next.symptom,
        episodes + next.episodes);
  }

  /** One for each installation. */
  static List<Part> summed(Stream<Part> parts) {
    return List.copyOf(
        parts
            .collect(
                Collectors.toMap(
                    Part::installation, part -> part, Part::followedBy, LinkedHashMap::new))
            .values());
  }
}
