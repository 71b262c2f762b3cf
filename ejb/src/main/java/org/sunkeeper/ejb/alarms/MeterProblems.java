package org.sunkeeper.ejb.alarms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.MeterDrift;
import org.sunkeeper.analytics.yields.SiteDay;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** Holds a site's revenue meter against its inverters. */
@ApplicationScoped
public class MeterProblems {
  private static final int LOOKED_AT_DAYS = 365;
  private static final int UNFIT_AFTER_DAYS = 3;

  @Inject SiteDays days;
  @Inject Measurements measurements;

  Optional<Problem> of(Site site, SiteSummary summary, Instant asOf) {
    Sensor meter = site.revenueMeters().stream().findFirst().orElse(null);
    // One that is silent has that alarm.
    if (meter == null
        || summary.sensors().stream()
            .anyMatch(
                line ->
                    line.key().equals(meter.key()) && (line.latest() == null || line.lagging()))) {
      return Optional.empty();
    }
    Location location = site.location();
    LocalDate last = location.dateOf(asOf.toEpochMilli());
    List<SiteDay> all = days.of(site, new Days(last.minusDays(LOOKED_AT_DAYS), last));
    LocalDate metered =
        all.stream()
            .filter(SiteDay::isMetered)
            .map(SiteDay::date)
            .reduce(LocalDate.MIN, (older, newer) -> newer);
    LocalDate read =
        summary.sensors().stream()
            .filter(line -> line.key().equals(meter.key()))
            .flatMap(line -> Stream.ofNullable(line.latest()))
            .map(time -> location.dateOf(time.toEpochMilli()))
            .findFirst()
            .orElseThrow();
    LocalDate begun =
        measurements
            .beginning(meter)
            .map(time -> location.dateOf(time.toEpochMilli()))
            .orElse(read);
    List<SiteDay> unfit =
        all.stream()
            .filter(
                day ->
                    day.date().isAfter(metered)
                        && day.date().isAfter(begun)
                        && day.date().isBefore(read)
                        && day.invertersKwh() > 0)
            .toList();
    if (unfit.size() >= UNFIT_AFTER_DAYS) {
      return Optional.of(
          new Problem(
              AlarmKind.METER_DRIFT,
              meter.key(),
              location.startOf(unfit.get(0).date()),
              asOf,
              Problem.Phase.PRESENT,
              new Problem.Account(
                  Urgency.CHECK,
                  Sentences.of("alarm.meterUnfit"),
                  Sentences.of("check.meterUnfit"),
                  Links.to(meter),
                  0,
                  null,
                  null)));
    }
    return MeterDrift.in(all)
        .map(
            drift ->
                new Problem(
                    AlarmKind.METER_DRIFT,
                    meter.key(),
                    location.startOf(drift.since()),
                    asOf,
                    Problem.Phase.PRESENT,
                    new Problem.Account(
                        Urgency.ATTENTION,
                        Sentences.of(
                            Double.isNaN(drift.usualShare())
                                ? "alarm.meterAbove"
                                : "alarm.meterDrift",
                            Figures.percent(drift.share()),
                            Figures.percent(drift.usualShare())),
                        Sentences.of(
                            drift.missingKwh() > 0 ? "check.meterLess" : "check.meterMore"),
                        "/explorer?site="
                            + site.key()
                            + "&series=:energy&series=:metered&from="
                            + drift.since().minusDays(30),
                        0,
                        null,
                        drift.missingKwh() > 0 ? drift.missingKwh() : null)));
  }
}
