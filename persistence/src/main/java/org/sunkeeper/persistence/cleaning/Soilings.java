package org.sunkeeper.persistence.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingFindings;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.DayKey;
import org.sunkeeper.persistence.plant.DayRows;
import org.sunkeeper.persistence.plant.Installation;

/** The findings about dirt, rain and washes. */
@ApplicationScoped
@Transactional
public class Soilings {
  @PersistenceContext EntityManager entities;
  @Inject DayRows rows;

  /** An empty one, if the installation has not been analysed. */
  public Soiling of(Installation installation) {
    return Objects.requireNonNullElseGet(
        entities.find(Soiling.class, installation.id()), () -> new Soiling(installation));
  }

  public void replace(
      Installation installation,
      SoilingFindings findings,
      Map<LocalDate, Double> exposedShares,
      Optional<Lapse> lapse) {
    Soiling soiling = of(installation);
    soiling.record(findings, exposedShares, lapse);
    entities.persist(soiling);
  }

  public Rain rain(Installation installation, Days span) {
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    rows.between(RainDay.class, installation, span).forEach(day -> days.put(day.date(), day.mm()));
    return new Rain(days);
  }

  public void replaceRain(Installation installation, Days span, Map<LocalDate, Double> mmByDay) {
    rows.replace(
        RainDay.class,
        installation,
        span,
        mmByDay.entrySet().stream()
            .map(day -> new RainDay(new DayKey(installation.id(), day.getKey()), day.getValue()))
            .toList());
  }

  public List<WatchedDay> watched(Installation installation) {
    return rows.between(WatchedDay.class, installation, Days.ALL.widenedBy(2));
  }

  public Optional<WatchedDay> lastWatched(Installation installation) {
    return rows
        .list(WatchedDay.class, installation, Days.ALL.widenedBy(2), " order by key.day desc", 1)
        .stream()
        .findFirst();
  }

  public void replaceWatched(Installation installation, Days span, List<WatchedDay> days) {
    rows.replace(WatchedDay.class, installation, span, days);
  }
}
