package org.sunkeeper.ejb.heater;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.heater.Night;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.heater.TankDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Installed heaters' findings, for pages and routes. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class HeaterFindings {
  private static final int HISTORY_DAYS = 365;
  private static final int HISTORY_DAYS_AFTER = 90;

  @Inject Access access;
  @Inject Overview overview;
  @Inject HeaterStandings standings;
  @Inject HeaterModels models;
  @Inject Tanks tanks;
  @Inject TankDays days;

  /**
   * A heater for its page.
   *
   * @param figures all seven, with the final temperature that the others suggest
   * @param history the year around the night, oldest first
   * @param date the evening of the night that is shown, or null if it has no findings
   */
  public record Report(
      SiteSummary summary,
      SiteSummary.Line line,
      HeaterStanding standing,
      double[] figures,
      List<String> warnings,
      boolean hasSun,
      List<HeaterDay> history,
      @Nullable LocalDate date,
      @Nullable Night night) {}

  /** One heater in the list of all. */
  public record Ranked(HeaterStanding standing, Status status) {}

  /** Another kind of installation has none. */
  public List<HeaterDay> days(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation heater = access.installation(siteKey, key);
    ZoneId zone = heater.site().location().zone();
    return days.between(heater, bounds.in(zone).days(zone));
  }

  /** The caller's heaters, worst first: those with a finding, and then by their loss. */
  public List<Ranked> ranking() {
    List<Ranked> all = new ArrayList<>();
    for (Site site : access.sites()) {
      List<Installation> heaters =
          site.installations().stream().filter(one -> one.type().equals(Tanks.TYPE)).toList();
      if (!heaters.isEmpty()) {
        SiteSummary summary = overview.site(site.key());
        heaters.forEach(
            heater ->
                all.add(new Ranked(standings.of(heater), summary.line(heater.key()).status())));
      }
    }
    all.sort(
        Comparator.comparing(
                (Ranked one) ->
                    Collections.min(List.of(one.status.severity(), Status.Severity.CHECK)))
            .thenComparingDouble(
                one ->
                    Optional.ofNullable(one.standing.trend())
                        .map(trend -> -trend.now())
                        .orElse(0.0)));
    return all;
  }

  /** Without a date, it shows the newest usable night. */
  public Report report(String siteKey, String key, @Nullable LocalDate wanted) {
    Installation heater = access.installation(siteKey, key, Tanks.TYPE);
    SiteSummary summary = overview.site(siteKey);
    HeaterStanding standing = standings.of(heater);
    Estimator estimator = models.inUse();
    double[] figures = estimator.model().completed(Tanks.figures(heater), 0);
    figures[Figure.FINAL_TEMPERATURE.index()] =
        Math.rint(figures[Figure.FINAL_TEMPERATURE.index()]);
    Optional<LocalDate> date =
        days.extent(heater)
            .map(
                all ->
                    wanted != null
                        ? wanted
                        : Optional.ofNullable(standing.trend())
                            .map(LossTrend::newest)
                            .orElse(all.last()));
    return new Report(
        summary,
        summary.line(key),
        standing,
        figures,
        estimator.warnings(figures, standing.estimate()),
        Tanks.has(heater, Quantity.POA_IRRADIANCE),
        date.map(
                day ->
                    days.between(
                        heater,
                        new Days(day.minusDays(HISTORY_DAYS), day.plusDays(HISTORY_DAYS_AFTER))))
            .orElse(List.of()),
        date.orElse(null),
        date.flatMap(day -> night(heater, day)).orElse(null));
  }

  /** One night is quicker to fit again than its curve is worth storing. */
  private Optional<Night> night(Installation heater, LocalDate date) {
    HeaterDay.Readings read = tanks.read(heater, new Days(date, date));
    return Night.of(date, heater.site().location(), read.tankC(), read.airC());
  }
}
