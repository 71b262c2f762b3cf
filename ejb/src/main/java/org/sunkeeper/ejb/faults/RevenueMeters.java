package org.sunkeeper.ejb.faults;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.OutputAccount;
import org.sunkeeper.analytics.output.OutputSensor;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.FindingsChanged;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.readings.CheckedReadings;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Readings;

/** Keeps what a site's revenue meter has counted on each day. */
@ApplicationScoped
public class RevenueMeters {
  /** A day with larger holes is left to the inverters. */
  private static final double WHOLE_FROM = 0.97;

  /** Under this share of the inverters' energy, the meter stands still or has the wrong unit. */
  private static final double LEAST_SHARE = 0.005;

  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject Measurements measurements;
  @Inject SiteDays days;

  /** Before anything that reads the site's figures. */
  public void follow(@Observes @Priority(1) FindingsChanged change) {
    Site site = sites.get(change.siteId());
    NavigableSet<LocalDate> dates = measurements.days(site.revenueMeters(), Days.ALL);
    if (change.days().contains(Days.ALL.first())) {
      days.replaceMetered(site, Days.ALL.widenedBy(2), Map.of());
    }
    if (dates.isEmpty() || Double.isNaN(kinds.ratedW(site))) {
      days.replaceMetered(site, change.days(), Map.of());
      return;
    }
    // A new count changes the days since the last, and a day that was the newest may have stayed a
    // part.
    Days changed =
        new Days(
                Objects.requireNonNullElse(
                    dates.lower(change.days().first().minusDays(1)), change.days().first()),
                Objects.requireNonNullElse(
                    dates.higher(change.days().last()), change.days().last()))
            .widenedBy(1);
    Days counted = changed.within(new Days(dates.first(), dates.last()).widenedBy(1));
    Map<LocalDate, Double> kwh = new LinkedHashMap<>();
    if (counted.count() > 0) {
      Optional<LocalDate> unfinished = unfinished(site);
      Days.blocksOf(counted.dates().toList(), AnalysisBlocks.BLOCK_DAYS)
          .forEach(block -> kwh.putAll(count(site, block.within(counted), unfinished)));
    }
    days.of(site, changed)
        .forEach(
            day ->
                kwh.computeIfPresent(
                    day.date(),
                    (date, metered) ->
                        metered < LEAST_SHARE * day.invertersKwh() ? null : metered));
    days.replaceMetered(site, changed, kwh);
  }

  private Map<LocalDate, Double> count(Site site, Days block, Optional<LocalDate> unfinished) {
    Location location = site.location();
    TimeSpan span = TimeSpan.of(block, location.zone());
    List<OutputSensor> meters =
        site.revenueMeters().stream()
            .<OutputSensor>map(
                sensor -> {
                  CheckedReadings read = measurements.checked(sensor, span);
                  Source source =
                      Arrays.stream(Source.values())
                          .filter(one -> OutputSensors.quantityOf(one) == sensor.quantity())
                          .findFirst()
                          .orElseThrow();
                  long sinceMs =
                      measurements
                          .beginning(sensor)
                          .map(Instant::toEpochMilli)
                          .orElse(Long.MAX_VALUE);
                  return source.isMeter()
                      ? new OutputSensor.Meter(sensor.key(), source, sinceMs, read.counted())
                      : new OutputSensor.Power(
                          sensor.key(),
                          source,
                          sinceMs,
                          read.usable(),
                          Math.abs(sensor.habits().wrapsAt() * sensor.conversion().factor()));
                })
            .toList();
    Days reach =
        OutputAccount.reach(
            block,
            meters.stream()
                .flatMap(
                    one ->
                        one instanceof OutputSensor.Meter meter
                            ? Stream.of(meter.account())
                            : Stream.empty())
                .toList(),
            location);
    OutputAccount account =
        new OutputAccount(
            new PvArray(1, 1, kinds.ratedW(site), 0, 180, OptionalDouble.empty()),
            location,
            true,
            reach,
            meters,
            Series.EMPTY);
    return account.days().values().stream()
        .filter(
            day ->
                block.contains(day.date())
                    && Double.isFinite(day.kwh())
                    && !day.partial()
                    && (account.coverage(day.date()) >= WHOLE_FROM
                        || unfinished.equals(Optional.of(day.date()))))
        .collect(Collectors.toMap(DayOutput::date, DayOutput::kwh));
  }

  /** The site's newest day, if the meter has kept up with the other sensors. */
  private Optional<LocalDate> unfinished(Site site) {
    Map<Long, Instant> latest = readings.latest(site);
    return latest.values().stream()
        .max(Comparator.naturalOrder())
        .filter(
            newest ->
                site.revenueMeters().stream()
                    .allMatch(
                        meter ->
                            latest
                                .getOrDefault(meter.id(), Instant.EPOCH)
                                .plus(Duration.ofHours(1))
                                .isAfter(newest)))
        .map(newest -> site.location().dateOf(newest.toEpochMilli()));
  }
}
