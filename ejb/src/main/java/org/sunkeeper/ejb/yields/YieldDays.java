package org.sunkeeper.ejb.yields;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.ArrayDay;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Gaps;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Reads what the figures are made of. */
@ApplicationScoped
public class YieldDays {
  @Inject PvDays days;
  @Inject Soilings soilings;
  @Inject Ledgers ledgers;

  public static List<Installation> arrays(Site site) {
    return site.installations().stream().filter(one -> PvArrays.of(one).isPresent()).toList();
  }

  /** Oldest first. */
  public List<ArrayDay> of(Installation array, Days span) {
    double ratedKw = PvArrays.of(array).orElseThrow().ratedPowerW() / 1000;
    Map<LocalDate, SoilingDay> dirt =
        soilings.of(array).days().stream().collect(Collectors.toMap(SoilingDay::date, day -> day));
    List<PvDay> found = days.between(array, span);
    Ledger ledger = ledgers.ofFaults(array, span);
    // Without any expectation there is no waterfall for the losses to be part of.
    Map<List<Object>, Amount> lost =
        found.stream().noneMatch(day -> day.balance().isPresent())
            ? Map.of()
            : ledger.entries().stream()
                .collect(
                    Collectors.toMap(
                        entry -> List.of(entry.date(), entry.cause()), Ledger.Entry::lost));
    return found.stream()
        .filter(PvDay::hasEnergy)
        .map(
            day ->
                new ArrayDay(
                    day.date(),
                    ratedKw,
                    day.energy(),
                    day.balance().orElse(null),
                    day.availability(),
                    day.runs(),
                    dirt.get(day.date()),
                    day.notes(),
                    new ArrayDay.Booked(
                        day.shade().lostKwh(),
                        lost.getOrDefault(List.of(day.date(), LossCause.FAULTS), Amount.NONE),
                        lost.getOrDefault(List.of(day.date(), LossCause.OUTAGE), Amount.NONE),
                        ledger.prices().on(day.date()))))
        .toList();
  }

  /**
   * The figures of some days, from those that were read. A day that lacks between two of an array's
   * is not known.
   */
  public Indicators indicators(List<Installation> arrays, List<List<ArrayDay>> read, Days span) {
    return withGaps(arrays, read, span).apply(Indicators.of(span, read));
  }

  public List<Indicators> indicators(
      List<Installation> arrays, List<List<ArrayDay>> read, Days span, Period by) {
    return Indicators.by(by, read).stream().map(withGaps(arrays, read, span)).toList();
  }

  private UnaryOperator<Indicators> withGaps(
      List<Installation> arrays, List<List<ArrayDay>> read, Days span) {
    List<Gaps> gaps =
        IntStream.range(0, arrays.size())
            .boxed()
            .flatMap(
                at ->
                    days
                        .extent(arrays.get(at))
                        .map(
                            extent ->
                                new Gaps(
                                    arrays.get(at).site().location(), extent, span, read.get(at)))
                        .stream())
            .toList();
    return figures ->
        figures.withUnknown(gaps.stream().mapToDouble(one -> one.hoursIn(figures.days())).sum());
  }

  public List<List<ArrayDay>> of(List<Installation> arrays, Days span) {
    return arrays.stream().map(array -> of(array, span)).toList();
  }

  public Optional<Days> extent(List<Installation> arrays) {
    return arrays.stream()
        .flatMap(array -> days.extent(array).stream())
        .reduce(
            (one, other) ->
                new Days(
                    Collections.min(List.of(one.first(), other.first())),
                    Collections.max(List.of(one.last(), other.last()))));
  }

  /** Up to a day, since a report must not know what came after it. */
  public Optional<Degradation> degradation(Installation array, LocalDate last) {
    return days.extent(array)
        .filter(all -> all.count() >= Degradation.DAYS_NEEDED)
        .flatMap(all -> Degradation.of(of(array, new Days(all.first(), last))));
  }
}
