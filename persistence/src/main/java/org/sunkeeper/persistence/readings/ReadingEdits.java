package org.sunkeeper.persistence.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import org.hibernate.Session;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.persistence.plant.Sensor;

/** Changes to stored readings other than new ones. Callers hold the site's readings lock. */
@ApplicationScoped
@Transactional
public class ReadingEdits {
  @PersistenceContext EntityManager entities;
  @Inject Readings readings;

  /** Begins to take a change back. */
  public Undo undo(Sensor sensor, Change change) {
    return new Undo(
        change,
        session()
            .doReturningWork(on -> tables(on, sensor).read(ReadingDay.daysOf(change.earlier()))));
  }

  /** Gives stored readings other values, and removes those that are given NaN. */
  public void restore(Sensor sensor, Series values) {
    List<Long> days = ReadingDay.daysOf(values);
    session()
        .doWork(
            connection -> {
              ReadingTables tables = tables(connection, sensor);
              Series stored = tables.read(days);
              for (int i = 0; i < values.size(); i++) {
                int at = Arrays.binarySearch(stored.timesMs(), values.timesMs()[i]);
                if (at >= 0) {
                  stored.values()[at] = values.values()[i];
                }
              }
              tables.replace(days, stored.usable());
            });
  }

  /** Returns how many there were. */
  public long delete(Sensor sensor, Spans.Span span) {
    long deleted = 0;
    Days touched =
        new Days(
            LocalDate.ofEpochDay(ReadingDay.dayOf(span.fromMs())),
            LocalDate.ofEpochDay(ReadingDay.dayOf(span.toMs() - 1)));
    for (List<Long> days : blocks(sensor, touched)) {
      deleted +=
          session()
              .doReturningWork(
                  connection -> {
                    ReadingTables tables = tables(connection, sensor);
                    Series stored = tables.read(days);
                    Series kept = span.cutFrom(stored);
                    tables.replace(days, kept);
                    return stored.size() - kept.size();
                  });
    }
    return deleted;
  }

  public void deleteAll(Sensor sensor) {
    for (String table : List.of("reading", "reading_day")) {
      entities
          .createNativeQuery("delete from " + table + " where sensor_id = ?1")
          .setParameter(1, sensor.id())
          .executeUpdate();
    }
  }

  /**
   * Moves them in place, some days at a time. A day is written only once every reading that could
   * come to lie in it has been taken out.
   */
  public void shift(Sensor sensor, ZoneShift shift) {
    List<List<Long>> blocks = blocks(sensor, Days.ALL.widenedBy(2));
    session()
        .doWork(
            connection -> {
              ReadingTables tables = tables(connection, sensor);
              Series waiting = Series.EMPTY;
              for (List<Long> days : blocks) {
                Series moved = shift.apply(tables.read(days), waiting);
                long unreadMs = (days.get(days.size() - 1) + 1) * ReadingDay.DAY_MS;
                long settledMs =
                    ReadingDay.dayOf(unreadMs - ZoneShift.FARTHEST.toMillis()) * ReadingDay.DAY_MS;
                tables.replace(days, moved.between(Long.MIN_VALUE, settledMs));
                waiting = moved.between(settledMs, Long.MAX_VALUE);
              }
              tables.replace(List.of(), waiting);
            });
  }

  /** The UTC days that have readings, as many at a time as are held in memory. */
  private List<List<Long>> blocks(Sensor sensor, Days among) {
    NavigableSet<LocalDate> dates = readings.storedDays(sensor, among.first(), among.last());
    return Days.blocksOf(dates, Readings.DAYS_IN_MEMORY).stream()
        .map(
            block ->
                dates.subSet(block.first(), true, block.last(), true).stream()
                    .map(LocalDate::toEpochDay)
                    .toList())
        .toList();
  }

  private static ReadingTables tables(Connection connection, Sensor sensor) {
    return new ReadingTables(connection, sensor.id());
  }

  private Session session() {
    return entities.unwrap(Session.class);
  }
}
