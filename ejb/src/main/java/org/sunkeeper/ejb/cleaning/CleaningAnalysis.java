package org.sunkeeper.ejb.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.cleaning.Evidence;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.cleaning.SoilingFindings;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.TermsChanged;
import org.sunkeeper.persistence.cleaning.CleaningLabel;
import org.sunkeeper.persistence.cleaning.CleaningLabels;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.cleaning.WatchedDay;
import org.sunkeeper.persistence.crews.WorkOrder;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Rebuilds the findings about dirt, for any kind that has a surface. Callers hold the findings
 * lock.
 */
@ApplicationScoped
public class CleaningAnalysis {
  private static final Bundle TEXTS = Bundle.beside(CleaningAnalysis.class);

  @Inject Kinds kinds;
  @Inject Event<TermsChanged> edits;
  @Inject Gauges gauges;
  @Inject WashWatch watch;
  @Inject Soilings soilings;
  @Inject CleaningLabels labels;
  @Inject WorkOrders orders;
  @Inject FaultEpisodes episodes;

  /** After the installation's kind has analysed some changed days. */
  public void update(Installation installation, Days changed) {
    kinds
        .of(installation)
        .surface(installation)
        .ifPresent(
            surface -> {
              gauges.update(installation, changed);
              watch.update(installation, surface, changed);
              refit(installation);
            });
  }

  public List<String> skipped(Installation installation) {
    return kinds.of(installation).surface(installation).isEmpty()
            || !kinds.of(installation).soilingHabit(installation).showsWashes()
            || soilings.lastWatched(installation).isPresent()
        ? List.of()
        : List.of(TEXTS.text("skipped.washes"));
  }

  /** From daily findings, labels and orders alone, so it is quick enough to follow each edit. */
  public void conclude(Installation installation) {
    refit(installation);
    edits.fire(new TermsChanged(installation.site().id()));
  }

  private void refit(Installation installation) {
    Location location = installation.site().location();
    List<WatchedDay> watched = soilings.watched(installation);
    List<WorkOrder> done = orders.done(installation);
    SoilingFindings findings =
        SoilingFindings.of(
            new Evidence(
                location,
                kinds.of(installation).performance(installation).stream()
                    .map(FaultTraces::withoutGuessedLevel)
                    .toList(),
                soilings.rain(installation, Days.ALL.widenedBy(2)),
                washes(installation, watched),
                watched.stream()
                    .filter(WatchedDay::isSharp)
                    .map(WatchedDay::date)
                    .collect(Collectors.toSet()),
                labels.of(installation).stream().map(CleaningLabel::label).toList(),
                done.stream()
                    .map(order -> order.finishedAt().orElseThrow().toEpochMilli())
                    .toList(),
                kinds.of(installation).soilingHabit(installation)));
    NavigableSet<LocalDate> observed =
        Stream.concat(
                findings.days().stream().map(SoilingDay::date),
                watched.stream().map(WatchedDay::date))
            .collect(Collectors.toCollection(TreeSet::new));
    soilings.replace(
        installation,
        findings,
        kinds.of(installation).exposedShares(installation),
        Lapse.of(findings.cleanings(), observed, location));
    for (int i = 0; i < done.size(); i++) {
      orders.judge(done.get(i), findings.verdicts().get(i));
    }
  }

  /**
   * Episodes are revised after a day was watched, so they are held against its washes only here.
   */
  private List<Wash> washes(Installation installation, List<WatchedDay> watched) {
    List<Wash> seen = watched.stream().flatMap(WatchedDay::washes).toList();
    if (seen.isEmpty()) {
      return seen;
    }
    TimeSpan span =
        TimeSpan.of(
            new Days(watched.get(0).date(), watched.get(watched.size() - 1).date()).widenedBy(1),
            installation.site().location().zone());
    List<FaultTraces.Span> faults =
        episodes.overlapping(installation, span.from(), span.to()).stream()
            .map(
                one ->
                    new FaultTraces.Span(
                        one.start().toEpochMilli(), one.end().toEpochMilli(), one.faultClass()))
            .toList();
    return seen.stream().filter(wash -> !FaultTraces.explain(faults, wash)).toList();
  }
}
