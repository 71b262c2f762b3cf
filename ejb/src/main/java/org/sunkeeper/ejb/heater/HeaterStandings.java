package org.sunkeeper.ejb.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.HeaterPhysics;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.heater.TankDays;
import org.sunkeeper.persistence.plant.Installation;

/** Sums up a heater's stored findings beside its estimate. */
@ApplicationScoped
public class HeaterStandings {
  /** With no usable night for so long, it is no longer known to be healthy. */
  private static final int KNOWN_FOR_DAYS = 21;

  private static final int YEAR_DAYS = 365;

  @Inject TankDays days;
  @Inject HeaterModels models;

  HeaterStanding of(Installation heater) {
    Estimator estimator = models.inUse();
    double[] figures = Tanks.figures(heater);
    double massKg = figures[Figure.TANK_MASS.index()];
    Estimate estimate = estimator.model().estimateWithoutTemperature(figures);
    Optional<LossTrend> trend = days.trend(heater);
    List<HeaterDay> recent =
        days.extent(heater)
            .map(
                all ->
                    days.between(
                        heater,
                        new Days(all.last().minusDays(Status.PLOTTED_DAYS - 1), all.last())))
            .orElse(List.of());
    Optional<Double> excessKwh = trend.map(known -> known.excessKwhPerYear(estimate, massKg));
    Status status =
        trend
            .map(known -> verdict(known, estimate, recent, excessKwh.orElseThrow() / YEAR_DAYS))
            .orElseGet(() -> unmeasured(heater, recent));
    return new HeaterStanding(
        SiteHeading.of(heater.site()),
        heater.key(),
        heater.name(),
        plotted(status, recent, trend.map(LossTrend::risenSince), massKg),
        estimate,
        estimator.basis(),
        trend.orElse(null),
        collection(recent),
        excessKwh.orElse(null));
  }

  private static Status verdict(
      LossTrend trend, Estimate estimate, List<HeaterDay> recent, double excessKwhPerDay) {
    OptionalDouble lostKwh = OptionalDouble.of(excessKwhPerDay);
    if (trend.risenSince() != null) {
      return Status.line(
          Status.Severity.FAULT,
          "heater.risen",
          lostKwh,
          trend.now(),
          trend.usual(),
          Figures.date(trend.risenSince()));
    }
    if (trend.isWellAbove(estimate)) {
      return Status.line(
          Status.Severity.ATTENTION,
          "heater.aboveEstimate",
          lostKwh,
          trend.now(),
          estimate.lossCoefficient().value());
    }
    if (recent.stream()
        .anyMatch(day -> day.date().isAfter(trend.newest().plusDays(KNOWN_FOR_DAYS)))) {
      return Status.line(
          Status.Severity.UNKNOWN,
          "heater.outdated",
          OptionalDouble.empty(),
          Figures.date(trend.newest()));
    }
    return Double.isNaN(trend.usual())
        ? Status.line(
            Status.Severity.UNKNOWN,
            "heater.collecting",
            OptionalDouble.empty(),
            trend.now(),
            trend.nights())
        : Status.line(
            Status.Severity.OK,
            "heater.healthy",
            lostKwh,
            trend.now(),
            Figures.date(trend.newest()));
  }

  private static Status unmeasured(Installation heater, List<HeaterDay> recent) {
    if (!Tanks.has(heater, Quantity.TANK_TEMPERATURE)) {
      return Status.unknown("heater.needsTank");
    }
    if (!Tanks.has(heater, Quantity.AIR_TEMPERATURE)) {
      return Status.unknown("heater.needsAir");
    }
    return Status.unknown(recent.isEmpty() ? "heater.noReadings" : "heater.noQuietNight");
  }

  /** The small plot shows the heat of each day's largest rise. */
  private static Status plotted(
      Status line, List<HeaterDay> recent, Optional<LocalDate> risenSince, double massKg) {
    return line.over(
        recent,
        HeaterDay::date,
        day -> day.riseC() * massKg * HeaterPhysics.WATER_J_PER_KG_K / 3.6e6,
        day -> risenSince.filter(since -> !day.date().isBefore(since)).isPresent());
  }

  private static @Nullable Measured collection(List<HeaterDay> recent) {
    List<Measured> usable =
        recent.stream()
            .map(HeaterDay::collection)
            .filter(one -> one != null && one.usable())
            .toList();
    return usable.isEmpty()
        ? null
        : new Measured(
            Quantiles.median(usable.stream().mapToDouble(Measured::value).toArray()),
            Quantiles.median(usable.stream().mapToDouble(Measured::error).toArray()),
            usable.stream().mapToDouble(Measured::hours).sum(),
            null);
  }
}
