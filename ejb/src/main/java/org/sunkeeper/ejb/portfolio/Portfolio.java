package org.sunkeeper.ejb.portfolio;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.SiteStanding;
import org.sunkeeper.persistence.plant.SiteStandings;

/** The caller's sites as of their last analysis, with their open alarms. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Portfolio {
  private static final SiteStanding.Line NOT_ANALYSED =
      new SiteStanding.Line(
          Status.Severity.UNKNOWN.name(),
          Sentences.of("status.notAnalysed"),
          0,
          null,
          null,
          new double[0],
          new boolean[0]);

  @Inject Access access;
  @Inject SiteStandings standings;
  @Inject Alarms alarms;
  @Inject Clock clock;

  /**
   * One site.
   *
   * @param lostPerDay in the site's currency, or null if no installation can be judged
   */
  public record Row(
      SiteHeading site,
      Status.Severity severity,
      String sentence,
      int installations,
      long alarms,
      @Nullable Double lostPerDay,
      @Nullable Instant latestReading,
      boolean silent,
      double[] recentKwh,
      boolean[] recentFault) {}

  /** The alarms are the open ones that no downtime mutes, the most pressing first. */
  public record View(List<Row> rows, List<AlarmCard> alarms, List<SiteHeading> archived) {}

  public View view() {
    Map<Boolean, List<Site>> byArchived =
        access.sitesWithArchived().stream().collect(Collectors.partitioningBy(Site::archived));
    List<Site> sites = requireNonNull(byArchived.get(false));
    Map<Long, SiteStanding.Line> lines = standings.all();
    List<AlarmCard> open =
        alarms.open(sites).stream()
            .map(AlarmCard::of)
            .filter(card -> card.state() != AlarmState.MUTED)
            .sorted(AlarmCard.MOST_PRESSING)
            .toList();
    Map<String, List<AlarmCard>> bySite =
        open.stream().collect(Collectors.groupingBy(card -> card.site().key()));
    return new View(
        ranked(
            sites.stream()
                .map(
                    site ->
                        row(
                            site,
                            lines.getOrDefault(site.id(), NOT_ANALYSED),
                            bySite.getOrDefault(site.key(), List.of())))
                .toList()),
        open,
        requireNonNull(byArchived.get(true)).stream().map(SiteHeading::of).toList());
  }

  /**
   * Those that lose money come first, a currency at a time, since amounts in two cannot be
   * compared.
   */
  static List<Row> ranked(List<Row> rows) {
    ToDoubleFunction<Row> lost = row -> Objects.requireNonNullElse(row.lostPerDay, 0.0);
    return rows.stream()
        .sorted(
            Comparator.comparing((Row row) -> lost.applyAsDouble(row) == 0)
                .thenComparing(row -> lost.applyAsDouble(row) == 0 ? "" : row.site.currency())
                .thenComparing(row -> -lost.applyAsDouble(row))
                .thenComparing(Row::severity))
        .toList();
  }

  private Row row(Site site, SiteStanding.Line line, List<AlarmCard> open) {
    Status.Severity severity = Status.Severity.valueOf(line.severity());
    String sentence = line.sentence();
    if (!open.isEmpty()
        && Status.Severity.valueOf(open.get(0).account().urgency().name()).compareTo(severity)
            < 0) {
      AlarmCard first = open.get(0);
      severity = Status.Severity.valueOf(first.account().urgency().name());
      sentence =
          (first.subject().isEmpty() ? "" : first.subject() + ": ") + first.account().headline();
    }
    Double lostKwh = line.lostKwhPerDay();
    Instant latest = line.latestReading();
    return new Row(
        SiteHeading.of(site),
        severity,
        sentence,
        line.installations(),
        open.size(),
        lostKwh == null ? null : lostKwh * site.pricePerKwh(),
        latest,
        latest != null && latest.isBefore(clock.instant().minus(site.silentAfter())),
        line.recentKwh(),
        line.recentFault());
  }
}
