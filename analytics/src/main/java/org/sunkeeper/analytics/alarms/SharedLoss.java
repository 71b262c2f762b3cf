package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.text.Bundle;

/** One symptom that came to nearly all of a site's arrays together. */
final class SharedLoss {
  private static final Bundle TEXTS = Bundle.beside(SharedLoss.class);

  /** Inverters come back one by one, and snow slides off one roof days before the next. */
  private static final Duration GRACE = Duration.ofHours(3);

  private static final Duration THAW = Duration.ofDays(3);

  /** How long an array's readings are awaited once the others have recovered. */
  private static final Duration AWAITED = Duration.ofDays(1);

  /** Those that it leaves behind, each with a problem of its own. */
  final List<Spell> stragglers;

  final List<Spell> rest;

  private final List<Spell> spells;

  /** The spells are one for each array, and at least two. */
  SharedLoss(List<Spell> spells, Instant asOf) {
    this.spells = spells;
    int most = spells.size() - Math.max(1, spells.size() - SiteTriage.nearlyAll(spells.size()));
    Duration grace = spells.get(0).symptom() == Symptom.COVERED ? THAW : GRACE;
    stragglers =
        spells.stream()
            .filter(spell -> !spell.isOngoing())
            .map(Spell::end)
            .sorted()
            .skip(most - 1L)
            .findFirst()
            .map(recovery -> recovery.plus(grace))
            .map(
                due ->
                    spells.stream()
                        .filter(
                            spell ->
                                spell.end().isAfter(due)
                                    || (spell.isOngoing() && asOf.isAfter(due.plus(AWAITED))))
                        .toList())
            .orElse(List.of());
    rest = spells.stream().filter(spell -> !stragglers.contains(spell)).toList();
  }

  private Instant end() {
    return rest.stream().map(Spell::end).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** Up to the others' recovery, a straggler is taken to have lost as much per kWp as they. */
  private Amount shared(Spell spell) {
    Amount whole = spell.problem().account().lost();
    double kwh =
        spell.ratedW()
            * rest.stream().mapToDouble(Spell::lostKwh).sum()
            / rest.stream().mapToDouble(Spell::ratedW).sum();
    return rest.contains(spell) || kwh >= whole.kwh()
        ? whole
        : new Amount(kwh, whole.money() * kwh / whole.kwh());
  }

  /** What a straggler has lost since the others recovered. */
  ArrayLoss remainder(Spell straggler) {
    Problem whole = straggler.problem();
    Problem.Account account = whole.account();
    Amount shared = shared(straggler);
    return new ArrayLoss(
        new Problem(
            whole.kind(),
            whole.subject(),
            Collections.min(List.of(end(), whole.lastSeen())),
            whole.lastSeen(),
            whole.phase(),
            account.losing(
                new Amount(
                    account.lost().kwh() - shared.kwh(), account.lost().money() - shared.money()))),
        straggler.last().faultClass(),
        straggler.ratedW(),
        false);
  }

  Incident incident(int arrays, boolean minor) {
    List<Problem> problems = rest.stream().map(Spell::problem).toList();
    List<Problem.Account> accounts = problems.stream().map(Problem::account).toList();
    Problem.Account costliest =
        Collections.max(rest, Comparator.comparing(Spell::isOngoing).thenComparing(Spell::lostKwh))
            .problem()
            .account();
    Symptom symptom = spells.get(0).symptom();
    Amount lost = spells.stream().map(this::shared).reduce(Amount.NONE, Amount::plus);
    String what =
        accounts.stream().allMatch(one -> one.headline().equals(costliest.headline()))
            ? costliest.headline()
            : TEXTS.text("symptom." + symptom);
    return new Incident(
        new Problem(
            AlarmKind.PV_FAULT,
            "",
            spells.stream().map(Spell::start).min(Comparator.naturalOrder()).orElseThrow(),
            end(),
            problems.stream().map(Problem::phase).min(Comparator.naturalOrder()).orElseThrow(),
            new Problem.Account(
                accounts.stream()
                    .map(Problem.Account::urgency)
                    .min(Comparator.naturalOrder())
                    .orElseThrow(),
                TEXTS.text(
                    spells.size() == arrays ? "shared.all" : "shared.most",
                    what,
                    spells.size(),
                    arrays),
                TEXTS.text("check." + symptom),
                costliest.evidence(),
                accounts.stream().mapToDouble(Problem.Account::size).average().orElseThrow(),
                rest.stream()
                    .filter(Spell::isOngoing)
                    .map(spell -> spell.last().problem().account().lostKwhPerDay())
                    .filter(Objects::nonNull)
                    .reduce(Double::sum)
                    .orElse(null),
                lost.kwh(),
                lost.money())),
        minor,
        spells.stream()
            .map(
                spell ->
                    new Incident.Part(
                        spell.array(),
                        spell.problem().account().evidence(),
                        shared(spell),
                        spell.isOngoing() && rest.contains(spell)))
            .toList(),
        symptom,
        1);
  }
}
