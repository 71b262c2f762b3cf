package org.sunkeeper.ejb.yields;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.ArrayDay;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.ejb.faults.PvArrays;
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

  public static List<Installation> arrays(Site site) {
    return site.installations().stream().filter(one -> PvArrays.of(one).isPresent()).toList();
  }

  /** Oldest first. */
  public List<ArrayDay> of(Installation array, Days span) {
    double ratedKw = PvArrays.of(array).orElseThrow().ratedPowerW() / 1000;
    Map<LocalDate, SoilingDay> dirt =
        soilings.of(array).days().stream().collect(Collectors.toMap(SoilingDay::date, day -> day));
    return days.between(array, span).stream()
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
                    day.shade().lostKwh()))
        .toList();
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
