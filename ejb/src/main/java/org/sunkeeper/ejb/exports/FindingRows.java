package org.sunkeeper.ejb.exports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.trough.DayFit;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.ejb.faults.PvFindings;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.trough.LoopFindings;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** The findings of all kinds of installation, as the rows of one table. */
@ApplicationScoped
public class FindingRows {
  static final List<String> TITLES =
      List.of("installation", "name", "finding", "start", "end", "value", "unit", "detail");

  @Inject PvFindings arrays;
  @Inject LoopFindings loops;
  @Inject HeaterFindings heaters;
  @Inject Soilings soilings;

  private record Rows(Installation installation, List<List<@Nullable Object>> all) {
    void ofDay(String finding, LocalDate date, @Nullable Double value, String unit) {
      if (value != null && !value.isNaN()) {
        all.add(
            Arrays.asList(
                installation.key(), installation.name(), finding, date, null, value, unit, null));
      }
    }

    void ofSpan(
        String finding,
        OffsetDateTime start,
        @Nullable OffsetDateTime end,
        double value,
        String unit,
        String detail) {
      DateTimeFormatter iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME;
      all.add(
          Arrays.asList(
              installation.key(),
              installation.name(),
              finding,
              iso.format(start),
              end == null ? null : iso.format(end),
              value,
              unit,
              detail));
    }
  }

  List<List<@Nullable Object>> of(Site site, TimeSpan.Bounds bounds) {
    List<List<@Nullable Object>> all = new ArrayList<>();
    for (Installation installation : site.installations()) {
      Rows rows = new Rows(installation, all);
      addArray(rows, site.key(), installation.key(), bounds);
      addLoop(rows, site.key(), installation.key(), bounds);
      for (HeaterDay day : heaters.days(site.key(), installation.key(), bounds)) {
        rows.ofDay(
            "heat loss coefficient",
            day.date(),
            day.night() == null ? null : day.night().value(),
            "W/(m³·K)");
        rows.ofDay(
            "heat collection rate",
            day.date(),
            day.collection() == null ? null : day.collection().value(),
            "MJ/m²");
      }
      addDirt(rows, site.location().zone(), bounds.in(site.location().zone()));
    }
    return all;
  }

  private void addArray(Rows rows, String site, String key, TimeSpan.Bounds bounds) {
    for (PvFindings.Daily day : arrays.daily(site, key, bounds)) {
      rows.ofDay("energy", day.date(), day.energy().energyKwh(), "kWh");
      rows.ofDay("expected energy", day.date(), day.energy().expectedKwh(), "kWh");
      rows.ofDay("performance ratio", day.date(), day.energy().performanceRatio(), "");
    }
    arrays
        .episodes(site, key, bounds)
        .forEach(
            loss ->
                rows.ofSpan(
                    "fault",
                    loss.start(),
                    loss.end(),
                    loss.lostKwh(),
                    "kWh lost",
                    loss.faultClass().state()
                        + (loss.faultClass().count() > 0 ? " " + loss.faultClass().count() : "")));
  }

  private void addLoop(Rows rows, String site, String key, TimeSpan.Bounds bounds) {
    for (LoopDay day : loops.fitted(site, key, bounds)) {
      DayFit fit = Objects.requireNonNull(day.fit());
      rows.ofDay("optical efficiency", day.date(), fit.efficiency(), "");
      rows.ofDay("heat loss", day.date(), fit.lossWPerM(), "W/m");
    }
    loops
        .overheating(site, key, bounds)
        .forEach(
            hot ->
                rows.ofSpan(
                    hot.aboveLimit() ? "above the limit" : "near the limit",
                    hot.start(),
                    hot.end(),
                    hot.spell().peakC(),
                    "°C",
                    "segment " + hot.spell().segment()));
  }

  private void addDirt(Rows rows, ZoneId zone, TimeSpan span) {
    Soiling soiling = soilings.of(rows.installation);
    soiling.days().stream()
        .filter(day -> span.days(zone).contains(day.date()))
        .forEach(day -> rows.ofDay("soiling ratio", day.date(), day.ratio(), ""));
    soiling.cleanings().stream()
        .filter(one -> span.contains(one.timeMs()))
        .forEach(
            one ->
                rows.ofSpan(
                    "cleaning",
                    Instant.ofEpochMilli(one.timeMs()).atZone(zone).toOffsetDateTime(),
                    null,
                    one.confidence(),
                    "confidence",
                    one.cause() + " " + one.method()));
  }
}
