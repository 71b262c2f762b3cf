package org.sunkeeper.persistence.trough;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.trough.DayAnalysis;
import org.sunkeeper.analytics.trough.FieldHealth;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.persistence.plant.DayKey;
import org.sunkeeper.persistence.plant.DayRows;
import org.sunkeeper.persistence.plant.Installation;

/** The analysed days of trough loops, and how each loop stands. */
@ApplicationScoped
@Transactional
public class TroughDays {
  @PersistenceContext EntityManager entities;
  @Inject DayRows rows;

  public void put(Installation loop, DayAnalysis analysis, long inputsHash, long modelVersionId) {
    LocalDate date = analysis.day().date();
    DayKey key = new DayKey(loop.id(), date);
    Days day = new Days(date, date);
    rows.replace(
        TroughDay.class,
        loop,
        day,
        List.of(new TroughDay(key, analysis.day(), inputsHash, modelVersionId)));
    rows.replace(TroughTrace.class, loop, day, List.of(new TroughTrace(key, analysis.profiles())));
  }

  public void remove(Installation loop, LocalDate date) {
    rows.replace(TroughDay.class, loop, new Days(date, date), List.of());
    rows.replace(TroughTrace.class, loop, new Days(date, date), List.of());
  }

  public List<TroughDay> stored(Installation loop, Days span) {
    return rows.between(TroughDay.class, loop, span);
  }

  /** Oldest first. */
  public List<LoopDay> between(Installation loop, Days span) {
    return stored(loop, span).stream().map(TroughDay::day).toList();
  }

  /** Those within so many days of its newest, oldest first. */
  public List<LoopDay> recent(Installation loop, int days) {
    return extent(loop)
        .map(all -> between(loop, new Days(all.last().minusDays(days - 1), all.last())))
        .orElse(List.of());
  }

  public Optional<Days> extent(Installation loop) {
    return rows.extent(TroughDay.class, loop);
  }

  public Optional<LoopDay> firstWithFlow(Installation loop, Days span) {
    return withFlow(loop, span, "");
  }

  public Optional<LoopDay> lastWithFlow(Installation loop, Days span) {
    return withFlow(loop, span, " desc");
  }

  private Optional<LoopDay> withFlow(Installation loop, Days span, String direction) {
    return rows
        .list(TroughDay.class, loop, span, " and flowed order by key.day" + direction, 1)
        .stream()
        .findFirst()
        .map(TroughDay::day);
  }

  public List<Profile> profiles(Installation loop, LocalDate date) {
    return rows.between(TroughTrace.class, loop, new Days(date, date)).stream()
        .findFirst()
        .map(TroughTrace::profiles)
        .orElse(List.of());
  }

  public FieldHealth.Standing standing(Installation loop) {
    return row(loop).standing();
  }

  public void record(Installation loop, FieldHealth.Standing standing) {
    TroughStanding row = row(loop);
    row.record(standing);
    entities.persist(row);
  }

  private TroughStanding row(Installation loop) {
    return Objects.requireNonNullElseGet(
        entities.find(TroughStanding.class, loop.id()), () -> new TroughStanding(loop));
  }
}
