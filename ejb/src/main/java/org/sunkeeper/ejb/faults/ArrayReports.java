package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.ejb.plant.SiteSummaries;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Gathers the PV array page from stored findings. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class ArrayReports {
  /** A longer range is drawn by the day. */
  private static final int LONGEST_SAMPLED_DAYS = 31;

  private static final int USUAL_DAYS = 14;
  private static final int LONGEST_DAYS = 1830;
  private static final int EARLIER_EPISODES = 5;

  @Inject Access access;
  @Inject SiteSummaries summaries;
  @Inject ModelRegistry registry;
  @Inject PvDays days;
  @Inject FaultEpisodes episodes;
  @Inject PriceLists prices;
  @Inject Ledgers ledgers;
  @Inject Clock clock;

  /** Without dates, it shows the last two weeks that have data. */
  public ArrayReport report(
      String siteKey, String key, @Nullable LocalDate first, @Nullable LocalDate last) {
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    Site site = array.site();
    SiteSummary summary = summaries.of(array);
    Optional<Days> extent = days.extent(array);
    Days range = range(extent.orElseGet(() -> today(site)), first, last);
    TimeSpan span = TimeSpan.of(range, site.location().zone());
    PvArray nameplate = PvArrays.nameplate(array, range.last());
    List<PvDay> shown = days.between(array, range);
    List<Trace> traces =
        range.count() <= LONGEST_SAMPLED_DAYS ? days.traces(array, range) : List.of();
    return new ArrayReport(
        summary,
        summary.line(key),
        nameplate,
        registry
            .fitting(array)
            .map(
                version ->
                    ModelFacts.of(
                        version, PvArrays.nameplate(array), () -> days.countJudged(array)))
            .orElse(null),
        (shown.isEmpty() ? Yardsticks.of(array) : Yardsticks.on(array, shown.get(shown.size() - 1)))
            .orElse(null),
        stoodIn(array, shown),
        PvArrays.has(array, Quantity.DC_VOLTAGE) && PvArrays.has(array, Quantity.DC_CURRENT),
        !PvArrays.plant(array).alternatingCurrent(),
        extent.orElse(null),
        range,
        shown.stream()
            .map(day -> new ArrayReport.Day(day.date(), day.energy(), day.notes(), day.hourCodes()))
            .toList(),
        // Totals by the day or month have no course to draw.
        traces.stream().anyMatch(trace -> trace.timesMs().length > 1) ? traces : List.of(),
        newestFirst(episodes.overlapping(array, span.from(), span.to()), array),
        newestFirst(episodes.endedBy(array, span.from(), EARLIER_EPISODES), array),
        ledgers.ofFaults(array, range).total(),
        ledgers.of(array, range, Set.of(LossCause.CURTAILMENT)).total(),
        Equipment.changes(array));
  }

  private static ArrayReport.@Nullable StoodIn stoodIn(Installation array, List<PvDay> shown) {
    List<LocalDate> dates =
        shown.stream()
            .filter(day -> day.doubt().filter(Doubt::isOfLight).isPresent())
            .map(PvDay::date)
            .toList();
    return dates.isEmpty()
        ? null
        : new ArrayReport.StoodIn(
            Yardsticks.withoutLight(array),
            dates.size(),
            new Days(dates.get(0), dates.get(dates.size() - 1)));
  }

  private Days today(Site site) {
    LocalDate today = site.location().dateOf(clock.millis());
    return new Days(today, today);
  }

  private static Days range(Days extent, @Nullable LocalDate first, @Nullable LocalDate last) {
    LocalDate end = Objects.requireNonNullElse(last, extent.last());
    LocalDate usualStart =
        Collections.min(
            List.of(end, Collections.max(List.of(extent.first(), end.minusDays(USUAL_DAYS - 1)))));
    LocalDate start = Objects.requireNonNullElse(first, usualStart);
    if (start.isAfter(end)) {
      return range(extent, end, start);
    }
    return new Days(Collections.max(List.of(start, end.minusDays(LONGEST_DAYS - 1))), end);
  }

  private List<Loss> newestFirst(List<FaultEpisode> found, Installation array) {
    Prices priced = prices.of(array.site());
    return found.stream()
        .map(episode -> Loss.of(array, episode, priced))
        .sorted(Comparator.comparing(Loss::start).reversed())
        .toList();
  }
}
