package org.sunkeeper.ejb.trough;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.FieldComparison;
import org.sunkeeper.analytics.trough.HotSpell;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.trough.TroughDays;

/** Gathers a loop's pages from stored findings. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class LoopReports {
  private static final int HISTORY_DAYS = 365;
  private static final int HISTORY_DAYS_AFTER = 90;
  private static final int HOT_SPELLS = 8;
  private static final int TELLING_QUARTERS = 12;

  @Inject Access access;
  @Inject Overview overview;
  @Inject ModelRegistry registry;
  @Inject TroughModels models;
  @Inject TroughDays days;
  @Inject LoopStatus status;

  /** The model is null until the loop's first analysis, which follows its registration. */
  public record OfModel(
      SiteHeading site, String key, String name, Loop loop, @Nullable LoopModelFacts facts) {}

  public OfModel model(String siteKey, String key) {
    Installation installation = access.installation(siteKey, key, LoopDesign.TYPE);
    Loop loop = LoopDesign.of(installation).loop();
    return new OfModel(
        SiteHeading.of(installation.site()),
        key,
        installation.name(),
        loop,
        registry
            .fitting(installation)
            .map(version -> LoopModelFacts.of(version, loop))
            .orElse(null));
  }

  /** The newest day with flow, or the one before it while that has only just begun. */
  private LocalDate newestTelling(Installation loop, Days all) {
    Optional<LoopDay> newest = days.lastWithFlow(loop, all);
    return newest
        .filter(
            day ->
                day.hotSpells().isEmpty()
                    && Arrays.stream(day.heat().quartersW()).filter(Double::isFinite).count()
                        < TELLING_QUARTERS)
        .flatMap(
            day ->
                days.lastWithFlow(loop, new Days(day.date().minusDays(1), day.date().minusDays(1))))
        .or(() -> newest)
        .map(LoopDay::date)
        .orElse(all.last());
  }

  public LoopReport report(
      String siteKey, String key, @Nullable LocalDate wanted, Estimator estimator) {
    Installation loop = access.installation(siteKey, key, LoopDesign.TYPE);
    SiteSummary summary = overview.site(siteKey);
    LoopDesign design = LoopDesign.of(loop);
    Optional<Days> extent = days.extent(loop);
    Optional<LocalDate> date =
        extent.map(all -> wanted != null ? wanted : newestTelling(loop, all));
    List<LoopDay> history =
        date.map(
                day ->
                    days.between(
                        loop,
                        new Days(day.minusDays(HISTORY_DAYS), day.plusDays(HISTORY_DAYS_AFTER))))
            .orElse(List.of());
    ZoneId zone = summary.site().zone();
    return new LoopReport(
        summary,
        summary.line(key),
        status.others(loop),
        design,
        estimator,
        date.orElse(null),
        date.flatMap(day -> days.lastWithFlow(loop, new Days(Days.ALL.first(), day.minusDays(1))))
            .map(LoopDay::date)
            .orElse(null),
        date.flatMap(day -> days.firstWithFlow(loop, new Days(day.plusDays(1), Days.ALL.last())))
            .map(LoopDay::date)
            .orElse(null),
        date.map(
                day ->
                    models.estimate(
                        estimator,
                        registry.inUse(loop).orElseThrow().content(),
                        days.profiles(loop, day)))
            .orElse(List.of()),
        history,
        history.stream()
            .flatMap(day -> day.hotSpells().stream())
            .sorted(Comparator.comparing(HotSpell::peakMs).reversed())
            .limit(HOT_SPELLS)
            .map(spell -> LoopFindings.Overheating.of(spell, design, zone))
            .toList(),
        date.map(day -> field(loop, day, summary)).orElse(List.of()),
        LoopSensors.flowShare(loop),
        LoopSensors.has(loop, Quantity.DNI));
  }

  private List<LoopReport.Neighbour> field(Installation loop, LocalDate date, SiteSummary summary) {
    List<Installation> field =
        LoopAnalysis.fields(LoopSensors.loopsAt(loop.site())).stream()
            .filter(alike -> alike.contains(loop))
            .findFirst()
            .orElseThrow();
    List<Optional<LoopDay>> onDate =
        field.stream()
            .map(one -> days.between(one, new Days(date, date)).stream().findFirst())
            .toList();
    double[] shares =
        FieldComparison.shares(
            field.stream().map(one -> LoopDesign.of(one).loop()).toList(), onDate);
    int odd = FieldComparison.oddOne(shares).orElse(-1);
    return IntStream.range(0, field.size())
        .mapToObj(
            i ->
                new LoopReport.Neighbour(
                    summary.line(field.get(i).key()),
                    onDate.get(i).orElse(null),
                    shares[i],
                    i == odd))
        .toList();
  }
}
