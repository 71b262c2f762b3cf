package org.sunkeeper.ejb.portfolio;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Silence;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.SiteDay;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.ejb.ledger.StoredRates;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.SiteStanding;
import org.sunkeeper.persistence.plant.SiteStandings;
import org.sunkeeper.persistence.readings.ChangedDays;

/** The caller's sites as of their last analysis, with their open alarms. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Portfolio {
  @Inject Access access;
  @Inject SiteStandings standings;
  @Inject SiteDays siteDays;
  @Inject Alarms alarms;
  @Inject ChangedDays changedDays;
  @Inject StoredRates storedRates;
  @Inject Clock clock;

  /**
   * One site.
   *
   * @param lostKwhPerDay null if no installation can be judged
   */
  public record Row(
      SiteHeading site,
      Status.Severity severity,
      String sentence,
      int installations,
      long alarms,
      @Nullable Double lostKwhPerDay,
      @Nullable Instant latestReading,
      boolean silent,
      double[] recentKwh,
      boolean[] recentFault,
      String customer,
      String region,
      Production production) {
    /** In the site's currency. */
    public @Nullable Double lostPerDay() {
      return lostKwhPerDay == null ? null : lostKwhPerDay * site.pricePerKwh();
    }
  }

  /** The alarms are the open ones that no downtime mutes, the most pressing first. */
  public record View(
      List<Row> rows, List<AlarmCard> alarms, List<SiteHeading> archived, Rates rates) {
    /** Whether its sites are ranked by money, and not by energy. */
    public boolean byMoney() {
      return rates.compare(rows.stream().map(row -> row.site().currency()).toList());
    }
  }

  public View view() {
    Map<Boolean, List<Site>> byArchived =
        access.sitesWithArchived().stream().collect(Collectors.partitioningBy(Site::archived));
    List<Site> sites = requireNonNull(byArchived.get(false));
    Map<Long, SiteStanding.Line> lines = standings.all();
    Set<Long> waiting = Set.copyOf(changedDays.siteIds());
    Rates rates = storedRates.get();
    List<AlarmCard> open =
        AlarmCard.mostPressingFirst(alarms.open(sites), rates).stream()
            .filter(card -> card.state() != AlarmState.MUTED)
            .toList();
    Map<String, List<AlarmCard>> bySite =
        open.stream().collect(Collectors.groupingBy(card -> card.site().key()));
    LocalDate today = LocalDate.now(clock.withZone(ZoneOffset.UTC));
    // Somewhere it is yesterday, and somewhere tomorrow.
    Map<Long, List<SiteDay>> produced =
        siteDays.of(sites, new Days(today.minusDays(1).withDayOfMonth(1), today.plusDays(1)));
    return new View(
        ranked(
            sites.stream()
                .map(
                    site ->
                        row(
                            site,
                            Optional.ofNullable(lines.get(site.id()))
                                .filter(
                                    line ->
                                        line.latestReading() != null
                                            || !waiting.contains(site.id()))
                                .orElseGet(() -> notAnalysed(site)),
                            bySite.getOrDefault(site.key(), List.of()),
                            produced.getOrDefault(site.id(), List.of())))
                .toList(),
            rates),
        open,
        requireNonNull(byArchived.get(true)).stream().map(SiteHeading::of).toList(),
        rates);
  }

  static List<Row> ranked(List<Row> rows, Rates rates) {
    return rows.stream()
        .sorted(
            rates.largestFirst(rows, Row::site, Row::lostKwhPerDay).thenComparing(Row::severity))
        .toList();
  }

  private static SiteStanding.Line notAnalysed(Site site) {
    return new SiteStanding.Line(
        Status.Severity.UNKNOWN.name(),
        Sentences.of("status.notAnalysed"),
        site.installations().size(),
        null,
        null,
        new double[0],
        new boolean[0]);
  }

  private Row row(Site site, SiteStanding.Line line, List<AlarmCard> open, List<SiteDay> produced) {
    Status.Severity severity = Status.Severity.valueOf(line.severity());
    String sentence = line.sentence();
    // An installation's own alarms are in its status.
    AlarmCard first =
        open.stream().filter(card -> !card.kind().isOfInstallation()).findFirst().orElse(null);
    if (first != null
        && Status.Severity.valueOf(first.account().urgency().name()).compareTo(severity) < 0) {
      severity = Status.Severity.valueOf(first.account().urgency().name());
      sentence =
          (first.subject().isEmpty() ? "" : first.subject() + ": ") + first.account().headline();
    }

    Instant latest = line.latestReading();
    return new Row(
        SiteHeading.of(site),
        severity,
        sentence,
        line.installations(),
        open.size(),
        line.lostKwhPerDay(),
        latest,
        latest != null
            && Silence.isLong(site.location(), latest, clock.instant(), site.silentAfter()),
        line.recentKwh(),
        line.recentFault(),
        site.customer(),
        site.region(),
        Production.of(site.location().dateOf(clock.millis()), produced));
  }
}
