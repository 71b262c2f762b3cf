package org.sunkeeper.analytics.alarms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.text.Bundle;

/** A site's costly patterns as one problem, since one visit can look into them all. */
final class PatternAlarm {
  private static final Bundle TEXTS = Bundle.beside(PatternAlarm.class);

  private PatternAlarm() {}

  /** While any goes on, those that have stopped are left out. */
  static Optional<Incident> of(Collection<ArrayTriage> arrays, AlarmFloor floor) {
    List<LossPattern> going = new ArrayList<>();
    List<LossPattern> stopped = new ArrayList<>();
    for (ArrayTriage array : arrays) {
      array.costlyPatterns().forEach(one -> (array.goesOn(one) ? going : stopped).add(one));
    }
    List<LossPattern> patterns = going.isEmpty() ? stopped : going;
    return patterns.isEmpty()
        ? Optional.empty()
        : Optional.of(incident(patterns, !going.isEmpty(), floor));
  }

  private static Incident incident(List<LossPattern> patterns, boolean ongoing, AlarmFloor floor) {
    LossPattern costliest = Collections.max(patterns, Comparator.comparing(LossPattern::lostKwh));
    List<ArrayLoss> all = patterns.stream().flatMap(one -> one.occurrences().stream()).toList();
    List<Incident.Part> parts =
        Incident.summed(
            patterns.stream()
                .map(
                    one ->
                        new Incident.Part(
                            one.last().problem().subject(),
                            one.last().problem().account().evidence(),
                            new Amount(one.lostKwh(), one.lostMoney()),
                            ongoing)));
    boolean several = parts.size() > 1;
    String kinds =
        patterns.stream().map(LossPattern::words).distinct().collect(Collectors.joining(" · "));
    // It is as urgent as its occurrences would have been one by one.
    Urgency urgency =
        all.stream()
                .anyMatch(
                    one ->
                        one.lostKwh() >= floor.kwh(one.ratedW())
                            && one.problem().account().urgency() == Urgency.FAULT)
            ? Urgency.FAULT
            : Urgency.ATTENTION;
    return new Incident(
        new Problem(
            AlarmKind.PV_PATTERN,
            several ? "" : parts.get(0).installation(),
            all.stream().map(ArrayLoss::start).min(Comparator.naturalOrder()).orElseThrow(),
            all.stream().map(ArrayLoss::end).max(Comparator.naturalOrder()).orElseThrow(),
            ongoing ? Problem.Phase.PRESENT : Problem.Phase.OVER,
            new Problem.Account(
                urgency,
                TEXTS.text(
                    several ? "recurring.several" : "recurring.one",
                    kinds,
                    all.size(),
                    parts.size()),
                costliest.last().problem().account().advice(),
                costliest.last().problem().account().evidence(),
                0,
                ongoing
                    ? patterns.stream().mapToDouble(one -> one.lostKwh() / one.days()).sum()
                    : null,
                patterns.stream().mapToDouble(LossPattern::lostKwh).sum(),
                patterns.stream().mapToDouble(LossPattern::lostMoney).sum())),
        false,
        several ? parts : List.of());
  }
}
