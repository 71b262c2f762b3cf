package org.sunkeeper.persistence.readings;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hibernate.Session;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Merge;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Locks;

/**
 * All readings, whether they are loose rows or sealed in day blocks. Values stay as received.
 *
 * <p>Those beyond the {@link Horizon} are seen only by the methods that say "stored", so that none
 * of them can become a site's present.
 */
@ApplicationScoped
@Transactional
public class Readings {
  /** How many stored days are held in memory at once while they are changed. */
  static final int DAYS_IN_MEMORY = 32;

  private static final Instant END = Instant.ofEpochMilli(Spans.Span.ALL.toMs());

  @PersistenceContext EntityManager entities;
  @Inject Locks locks;
  @Inject ChangedDays changedDays;
  @Inject Horizon horizon;

  /** The values from one instant up to another. Callers keep the span bounded. */
  public Series read(Sensor sensor, Instant from, Instant to) {
    Instant future = horizon.future();
    return readStored(sensor, from, to.isAfter(future) ? future : to);
  }

  public Series readStored(Sensor sensor, Instant from, Instant to) {
    List<Long> days =
        LongStream.rangeClosed(
                ReadingDay.dayOf(from.toEpochMilli()), ReadingDay.dayOf(to.toEpochMilli() - 1))
            .boxed()
            .toList();
    return session()
        .doReturningWork(connection -> new ReadingTables(connection, sensor.id()).read(days))
        .between(from.toEpochMilli(), to.toEpochMilli());
  }

  /** The UTC days from one date to another, both included, that have a reading. */
  public NavigableSet<LocalDate> days(Sensor sensor, LocalDate first, LocalDate last) {
    LocalDate lastPossible = LocalDate.ofInstant(horizon.latest(), ZoneOffset.UTC);
    return storedDays(sensor, first, last.isAfter(lastPossible) ? lastPossible : last);
  }

  public NavigableSet<LocalDate> storedDays(Sensor sensor, LocalDate first, LocalDate last) {
    return dates(
        entities
            .createNativeQuery(
                """
                select day from reading_day where sensor_id = :sensor and day between :first and :last
                union
                select cast(time at time zone 'UTC' as date) from reading
                where sensor_id = :sensor and time >= :from and time < :to
                """,
                LocalDate.class)
            .setParameter("sensor", sensor.id())
            .setParameter("first", first)
            .setParameter("last", last)
            .setParameter("from", first.atStartOfDay().atOffset(ZoneOffset.UTC))
            .setParameter("to", last.plusDays(1).atStartOfDay().atOffset(ZoneOffset.UTC)));
  }

  /** The newest timestamp, whenever it arrived. */
  public Optional<Instant> latest(Sensor sensor) {
    return Optional.ofNullable(latestUpTo("id", sensor.id(), horizon.latest()).get(sensor.id()));
  }

  /** The same for each of a site's sensors that has one, by its id. */
  public Map<Long, Instant> latest(Site site) {
    return latestUpTo("site_id", site.id(), horizon.latest());
  }

  public Optional<Instant> latestStored(Sensor sensor) {
    return Optional.ofNullable(latestUpTo("id", sensor.id(), END).get(sensor.id()));
  }

  public Map<Long, Instant> latestStored(Site site) {
    return latestUpTo("site_id", site.id(), END);
  }

  /** Only the block of the limit's own day, which is seldom there, is gone through step by step. */
  private Map<Long, Instant> latestUpTo(String column, long id, Instant limit) {
    List<?> rows =
        entities
            .createNativeQuery(
                """
                select s.id, cast(1000 * greatest(
                  (select extract(epoch from max(time)) from reading
                   where sensor_id = s.id and time <= :limit),
                  (select extract(epoch from day) + (select sum(step) from unnest(steps_ms) step) / 1000.0
                   from reading_day where sensor_id = s.id and day < :day order by day desc limit 1),
                  (select max(seconds) from (
                     select extract(epoch from day) + sum(step) over (order by n) / 1000.0 as seconds
                     from reading_day, unnest(steps_ms) with ordinality as steps (step, n)
                     where sensor_id = s.id and day = :day) times
                   where seconds * 1000 <= :limitMs)) as bigint)
                from sensor s where s.%s = :id
                """
                    .formatted(column))
            .setParameter("id", id)
            .setParameter("limit", limit.atOffset(ZoneOffset.UTC))
            .setParameter("day", LocalDate.ofInstant(limit, ZoneOffset.UTC))
            .setParameter("limitMs", limit.toEpochMilli())
            .getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .filter(row -> row[1] != null)
        .collect(
            Collectors.toMap(row -> (Long) row[0], row -> Instant.ofEpochMilli((Long) row[1])));
  }

  /** Each UTC day's lowest and highest value, a third and two thirds through it. */
  public Series extremes(Sensor sensor, Days days) {
    Days past =
        days.within(new Days(days.first(), LocalDate.ofInstant(horizon.latest(), ZoneOffset.UTC)));
    return session()
        .doReturningWork(connection -> new ReadingTables(connection, sensor.id()).extremes(past));
  }

  /** Adds live values as loose rows. Replacing may touch a block, so it seals. */
  public void append(Sensor sensor, Arrivals values, boolean replace, Merge.Outcomes outcomes) {
    append(sensor, values, replace, outcomes, change -> {});
  }

  /** Also hands over what it did, some days at a time. */
  public void append(
      Sensor sensor,
      Arrivals values,
      boolean replace,
      Merge.Outcomes outcomes,
      Consumer<Change> changes) {
    merge(sensor, values.byUtcDay(), replace, replace, outcomes, changes);
  }

  /** Merges each day's block, its loose rows and the new values into one block. */
  public void seal(Sensor sensor, Arrivals values, boolean replace, Merge.Outcomes outcomes) {
    seal(sensor, values, replace, outcomes, change -> {});
  }

  /** Also hands over what it did, some days at a time. */
  public void seal(
      Sensor sensor,
      Arrivals values,
      boolean replace,
      Merge.Outcomes outcomes,
      Consumer<Change> changes) {
    merge(sensor, values.byUtcDay(), replace, true, outcomes, changes);
  }

  /** Seals the loose rows of every UTC day before a date. */
  public void sealBefore(Sensor sensor, LocalDate end) {
    NavigableMap<Long, Arrivals> days = new TreeMap<>();
    dates(
            entities
                .createNativeQuery(
                    "select distinct cast(time at time zone 'UTC' as date) from reading where"
                        + " sensor_id = ?1 and time < ?2",
                    LocalDate.class)
                .setParameter(1, sensor.id())
                .setParameter(2, end.atStartOfDay().atOffset(ZoneOffset.UTC)))
        .forEach(day -> days.put(day.toEpochDay(), new Arrivals()));
    merge(sensor, days, false, true, new Tally().of(sensor), change -> {});
  }

  private void merge(
      Sensor sensor,
      NavigableMap<Long, Arrivals> days,
      boolean replace,
      boolean seal,
      Merge.Outcomes outcomes,
      Consumer<Change> changes) {
    if (days.isEmpty()) {
      return;
    }
    locks.readingsOf(sensor.site().id());
    LongSummaryStatistics changedMs = new LongSummaryStatistics();
    List<Long> all = List.copyOf(days.keySet());
    for (int from = 0; from < all.size(); from += DAYS_IN_MEMORY) {
      List<Long> some = all.subList(from, Math.min(all.size(), from + DAYS_IN_MEMORY));
      Change.Builder done = new Change.Builder();
      session()
          .doWork(
              connection -> {
                ReadingTables tables = new ReadingTables(connection, sensor.id());
                Series stored = tables.read(some);
                Map<Long, Series> blocks = new TreeMap<>();
                for (long day : some) {
                  Arrivals offered = requireNonNull(days.get(day));
                  Series before =
                      stored.between(day * ReadingDay.DAY_MS, (day + 1) * ReadingDay.DAY_MS);
                  Merge merge = Merge.of(before, offered, replace, outcomes);
                  Arrays.stream(merge.written().timesMs()).forEach(changedMs);
                  done.add(before, offered, merge);
                  boolean changed = merge.written().size() > 0;
                  if (seal && (changed || offered.size() == 0)) {
                    blocks.put(day, merge.merged());
                  } else if (changed) {
                    tables.writeLoose(merge.written());
                  }
                }
                if (!blocks.isEmpty()) {
                  tables.writeBlocks(blocks);
                }
              });
      Change change = done.build();
      if (!change.isEmpty()) {
        changes.accept(change);
      }
    }
    if (changedMs.getCount() > 0) {
      Location location = sensor.site().location();
      changedDays.mark(
          sensor.site(),
          new Days(location.dateOf(changedMs.getMin()), location.dateOf(changedMs.getMax())));
    }
  }

  private static NavigableSet<LocalDate> dates(Query query) {
    NavigableSet<LocalDate> dates = new TreeSet<>();
    for (Object date : query.getResultList()) {
      dates.add((LocalDate) date);
    }
    return dates;
  }

  private Session session() {
    return entities.unwrap(Session.class);
  }
}
