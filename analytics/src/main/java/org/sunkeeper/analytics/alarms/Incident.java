package org.sunkeeper.analytics.alarms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/**
 * A problem as the alarms take it.
 *
 * @param minor whether it raises no alarm. One that it already has goes on, and recovers with it.
 * @param parts one for each installation, if it is a problem of the site that hits several
 */
@Internal
public record Incident(Problem problem, boolean minor, List<Part> parts) {

  /** One installation's share. */
  public record Part(String installation, String evidence, double lostKwh, boolean ongoing) {
    Part followedBy(Part next) {
      return new Part(
          installation,
          next.ongoing || next.lostKwh > lostKwh ? next.evidence : evidence,
          lostKwh + next.lostKwh,
          ongoing || next.ongoing);
    }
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
        summed(Stream.concat(parts.stream(), next.parts.stream())));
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
