package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;

/** An array's episodes of one symptom, which follow each other with no daylight between. */
record Spell(Symptom symptom, List<ArrayLoss> losses) {
  private static final Duration STEP = Duration.ofMinutes(30);
  private static final Duration LONGEST_NIGHT = Duration.ofHours(24);

  /** The sun's height, as its sine, above which an array would have been judged. */
  private static final double DAYLIGHT = 0.3;

  /** From losses in time order. Those by design are left out. */
  static List<Spell> of(List<ArrayLoss> losses, Location location) {
    List<Spell> spells = new ArrayList<>();
    for (ArrayLoss loss : losses) {
      Symptom symptom = Symptom.of(loss.faultClass()).orElse(null);
      Spell last = spells.isEmpty() ? null : spells.get(spells.size() - 1);
      if (last != null && last.symptom == symptom && touch(last.end(), loss.start(), location)) {
        spells.set(
            spells.size() - 1,
            new Spell(last.symptom, Stream.concat(last.losses.stream(), Stream.of(loss)).toList()));
      } else if (symptom != null) {
        spells.add(new Spell(symptom, List.of(loss)));
      }
    }
    return spells;
  }

  /** Whether about an hour of daylight at most lies between an end and a start. */
  static boolean touch(Instant end, Instant start, Location location) {
    return !start.isBefore(end)
        && start.isBefore(end.plus(LONGEST_NIGHT))
        && Stream.iterate(end, start::isAfter, time -> time.plus(STEP))
                .filter(time -> SunDirection.at(location, time.toEpochMilli()).up() > DAYLIGHT)
                .count()
            <= 2;
  }

  String array() {
    return last().problem().subject();
  }

  ArrayLoss last() {
    return losses.get(losses.size() - 1);
  }

  Instant start() {
    return losses.get(0).start();
  }

  Instant end() {
    return last().end();
  }

  boolean isOngoing() {
    return last().isOngoing();
  }

  double ratedW() {
    return last().ratedW();
  }

  double lostKwh() {
    return losses.stream().mapToDouble(ArrayLoss::lostKwh).sum();
  }

  Problem problem() {
    return losses.stream().map(ArrayLoss::problem).reduce(Problem::followedBy).orElseThrow();
  }
}
