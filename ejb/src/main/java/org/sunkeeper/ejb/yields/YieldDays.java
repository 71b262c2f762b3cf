package org.sunkeeper.ejb.yields;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.ArrayDay;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Gaps;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Metered;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.analytics.yields.SiteDay;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** Reads what the figures are made of. */
@ApplicationScoped
public class YieldDays {

  @Inject Sites sites;
  @Inject PvDays days;
  @Inject Soilings soilings;
  @Inject Ledgers ledgers;
  @Inject SiteDays siteDays;
  @Inject PriceLists prices;

  public static List<Installation> arrays(Site site) {
    return site.installations().stream().filter(one -> PvArrays.of(one).isPresent()).toList();
  }

  /** Oldest first. */
  public List<ArrayDay> of(Installation array, Days span) {
    return of(array, span, Map.of());
  }

  private List<ArrayDay> of(Installation array, Days span, Map<LocalDate, Double> meteredShares) {
    NavigableMap<LocalDate, Double> ratedKw = new TreeMap<>();
    Equipment.periods(array)
        .forEach(
            period ->
                ratedKw.put(
                    period.days().first(),
                    PvArrays.of(period.built()).orElseThrow().ratedPowerW() / 1000));
    Map<LocalDate, SoilingDay> dirt =
        soilings.of(array).days().stream().collect(Collectors.toMap(SoilingDay::date, day -> day));
    List<PvDay> found = days.between(array, span);
    Ledger ledger =
        ledgers.of(array, span, Set.of(LossCause.FAULTS, LossCause.OUTAGE, LossCause.CURTAILMENT));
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
                    Objects.requireNonNull(ratedKw.floorEntry(day.date())).getValue(),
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
                        lost.getOrDefault(List.of(day.date(), LossCause.CURTAILMENT), Amount.NONE),
                        ledger.prices().on(day.date()),
                        meteredShares.getOrDefault(day.date(), 1.0))))
        .toList();
  }

  /** Some arrays' days, with those of the revenue meter where they stand for their whole site. */
  public record Read(List<Installation> arrays, List<List<ArrayDay>> days, List<SiteDay> metered) {}

  public Read ofSite(Site site, Days span) {
    List<Installation> arrays = arrays(site);
    List<SiteDay> metered =
        arrays.isEmpty()
            ? List.of()
            : siteDays.of(site, span).stream().filter(SiteDay::isMetered).toList();
    Map<LocalDate, Double> shares =
        metered.stream()
            .filter(day -> Double.isFinite(day.meteredShare()))
            .collect(Collectors.toMap(SiteDay::date, SiteDay::meteredShare));
    return new Read(
        arrays,
        sites.withoutAutoFlush(
            () -> arrays.stream().map(array -> of(array, span, shares)).toList()),
        metered);
  }

  public Read ofArray(Installation array, Days span) {
    return new Read(List.of(array), List.of(of(array, span)), List.of());
  }

  /**
   * The figures of some days, from those that were read. A day that lacks between two of an array's
   * is not known.
   */
  public Indicators indicators(Read read, Days span) {
    return withMeter(read)
        .apply(withGaps(read.arrays, read.days, span).apply(Indicators.of(span, read.days)));
  }

  /** For each period that the arrays or the meter have readings in, oldest first. */
  public List<Indicators> indicators(Read read, Days span, Period by) {
    Map<LocalDate, Indicators> periods = new TreeMap<>();
    Indicators.by(by, read.days).forEach(figures -> periods.put(figures.days().first(), figures));
    read.metered.stream()
        .map(day -> by.around(day.date()))
        .forEach(
            days -> periods.computeIfAbsent(days.first(), first -> Indicators.of(days, List.of())));
    return periods.values().stream()
        .map(withGaps(read.arrays, read.days, span))
        .map(withMeter(read))
        .toList();
  }

  private UnaryOperator<Indicators> withMeter(Read read) {
    if (read.metered.isEmpty()) {
      return figures -> figures;
    }
    Prices priced = prices.of(read.arrays.get(0).site());
    return figures ->
        figures.with(
            Metered.of(
                read.metered.stream().filter(day -> figures.days().contains(day.date())),
                priced::on));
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
