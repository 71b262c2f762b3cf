package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;

/** Turns the episodes of a site's arrays into incidents, so that what hits them all is one. */
@Internal
public final class SiteTriage {
  /** An array may be judged a night later than its neighbour. */
  private static final Duration SAME_ONSET = Duration.ofDays(1);

  private static final Duration LEAST_OVERLAP = Duration.ofMinutes(30);

  /** Tells what the arrays without such a loss were doing meanwhile. */
  @FunctionalInterface
  public interface Witness {
    /** Whether an array was judged in a span, and seen without the symptom. */
    boolean wasSpared(String array, Symptom symptom, Instant from, Instant to);
  }

  private final Map<String, ArrayTriage> arrays;
  private final AlarmFloor floor;
  private final Location location;
  private final Witness witness;

  /** The arrays are by their keys. */
  public SiteTriage(
      Map<String, ArrayTriage> arrays, AlarmFloor floor, Location location, Witness witness) {
    this.arrays = arrays;
    this.floor = floor;
    this.location = location;
    this.witness = witness;
  }

  /** Four fifths, and at least two. */
  public static int nearlyAll(int arrays) {
    return Math.max(2, arrays - arrays / 5);
  }

  /**
   * As of the site's newest reading.
   *
   * @param apart the losses that are not the site's whatever the others do
   */
  public List<Incident> incidents(Instant asOf, Predicate<ArrayLoss> apart) {
    List<Incident> incidents = new ArrayList<>();
    Set<ArrayLoss> shared = new HashSet<>();
    for (List<Spell> group : groups(apart)) {
      SharedLoss loss = new SharedLoss(group, asOf);
      incidents.add(loss.incident(arrays.size(), !isWorthAVisit(loss.rest)));
      loss.stragglers.stream()
          .map(loss::remainder)
          .forEach(own -> incidents.add(incident(own, own.problem(), verdict(own))));
      group.forEach(spell -> shared.addAll(spell.losses()));
    }
    for (ArrayTriage array : arrays.values()) {
      for (ArrayLoss loss : array.losses()) {
        LossVerdict verdict = array.verdict(loss);
        if (!shared.contains(loss) && verdict != LossVerdict.BY_DESIGN) {
          incidents.add(incident(loss, array.problem(loss), verdict));
        }
      }
    }
    PatternAlarm.of(arrays.values(), floor).ifPresent(incidents::add);
    return incidents;
  }

  private static Incident incident(ArrayLoss loss, Problem problem, LossVerdict verdict) {
    return new Incident(
        problem,
        verdict != LossVerdict.WORTH_A_VISIT,
        List.of(),
        Symptom.of(loss.faultClass()).orElse(null),
        1);
  }

  private LossVerdict verdict(ArrayLoss loss) {
    return Objects.requireNonNull(arrays.get(loss.problem().subject())).verdict(loss);
  }

  /** Losses that are too small one by one may not be so together. */
  private boolean isWorthAVisit(List<Spell> group) {
    List<ArrayLoss> losses = group.stream().flatMap(spell -> spell.losses().stream()).toList();
    List<ArrayLoss> small =
        losses.stream().filter(loss -> verdict(loss) == LossVerdict.BELOW_FLOOR).toList();
    return losses.stream().anyMatch(loss -> verdict(loss) == LossVerdict.WORTH_A_VISIT)
        || (!small.isEmpty()
            && small.stream().mapToDouble(ArrayLoss::stakeKwh).sum()
                >= floor.kwh(group.stream().mapToDouble(Spell::ratedW).sum()));
  }

  private List<List<Spell>> groups(Predicate<ArrayLoss> apart) {
    Deque<Spell> free =
        arrays.values().stream()
            .flatMap(array -> Spell.of(array.losses(), location).stream())
            .filter(spell -> !apart.test(spell.last()))
            .sorted(Comparator.comparing(Spell::start).thenComparing(Spell::array))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<List<Spell>> groups = new ArrayList<>();
    while (!free.isEmpty()) {
      List<Spell> group = together(free.removeFirst(), free);
      if (isOfTheSite(group)) {
        groups.add(group);
        group.stream().skip(1).forEach(free::remove);
      }
    }
    return groups;
  }

  /** A spell, and one of each other array that began soon after it and while they all lasted. */
  private static List<Spell> together(Spell first, Collection<Spell> later) {
    Map<String, Spell> group = new LinkedHashMap<>(Map.of(first.array(), first));
    Instant until = first.end();
    for (Spell next : later) {
      if (next.start().isAfter(first.start().plus(SAME_ONSET))) {
        break;
      }
      Instant both = Collections.min(List.of(until, next.end()));
      if (next.symptom() == first.symptom()
          && !both.isBefore(next.start().plus(LEAST_OVERLAP))
          && group.putIfAbsent(next.array(), next) == null) {
        until = both;
      }
    }
    return List.copyOf(group.values());
  }

  /**
   * An array whose readings are yet to come, or that was dead before, does not speak against it.
   */
  private boolean isOfTheSite(List<Spell> group) {
    Set<String> hit = group.stream().map(Spell::array).collect(Collectors.toSet());
    Instant from = group.get(group.size() - 1).start();
    Instant to = group.stream().map(Spell::end).min(Comparator.naturalOrder()).orElseThrow();
    int judged = hit.size();
    for (String other : arrays.keySet()) {
      if (hit.size() >= nearlyAll(judged)
          && !hit.contains(other)
          && witness.wasSpared(other, group.get(0).symptom(), from, to)) {
        judged++;
      }
    }
    return hit.size() >= nearlyAll(judged);
  }
}
