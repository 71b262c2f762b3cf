package org.sunkeeper.persistence.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.DayRows;
import org.sunkeeper.persistence.plant.Installation;

/** The analysed days of water heaters, and their trends. */
@ApplicationScoped
@Transactional
public class TankDays {
  @PersistenceContext EntityManager entities;
  @Inject DayRows rows;

  /** Puts the given days in the place of all that a span held. */
  public void replace(Installation heater, Days span, List<HeaterDay> days) {
    rows.replace(
        TankDay.class, heater, span, days.stream().map(day -> new TankDay(heater, day)).toList());
  }

  /** Oldest first. */
  public List<HeaterDay> between(Installation heater, Days span) {
    return rows.between(TankDay.class, heater, span).stream().map(TankDay::day).toList();
  }

  public Optional<Days> extent(Installation heater) {
    return rows.extent(TankDay.class, heater);
  }

  public Optional<LossTrend> trend(Installation heater) {
    return row(heater).map(TankTrend::trend);
  }

  public void record(Installation heater, Optional<LossTrend> trend) {
    trend.ifPresentOrElse(
        known -> entities.merge(new TankTrend(heater, known)),
        () -> row(heater).ifPresent(entities::remove));
  }

  private Optional<TankTrend> row(Installation heater) {
    return Optional.ofNullable(entities.find(TankTrend.class, heater.id()));
  }
}
