package org.sunkeeper.persistence.readings;

import java.sql.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/** The SQL of the two reading tables. It goes through JDBC, so that long series stay primitive. */
final class ReadingTables {
  /** One statement has one snapshot, so a seal beside it can neither hide a value nor double it. */
  private static final String READ =
      """
      select day, steps_ms, readings from reading_day where sensor_id = ? and day = any (?)
      union all
      select day, array_agg(offset_ms - previous_ms order by offset_ms), array_agg(value order by offset_ms)
      from (
        select day, value, offset_ms,
          lag(offset_ms, 1, 0) over (partition by day order by offset_ms) as previous_ms
        from (
          select day, value, (extract(epoch from time - midnight) * 1000)::integer as offset_ms
          from unnest(?) as day
          cross join lateral (select day::timestamp at time zone 'UTC' as midnight) m
          join reading on sensor_id = ? and time >= midnight and time < midnight + interval '24 hours'
        ) offsets
      ) steps
      group by day
      order by day
      """;

  /** A block of nothing but placeholders has an empty range. */
  private static final String EXTREMES =
      """
      select day - date '1970-01-01', min(lowest), max(highest) from (
        select day, coalesce(lowest, (select min(value) from unnest(readings) value)) as lowest,
          coalesce(highest, (select max(value) from unnest(readings) value)) as highest
        from reading_day where sensor_id = ? and day between ? and ?
        union all
        select (time at time zone 'UTC')::date, value, value from reading
        where sensor_id = ? and time >= ? and time < ?
      ) days group by day having min(lowest) <= max(highest) order by day
      """;

  private static final String WRITE_BLOCK =
      """
      insert into reading_day values (?, ?, ?, ?, ?, ?)
      on conflict (sensor_id, day) do update set steps_ms = excluded.steps_ms, readings = excluded.readings,
        lowest = excluded.lowest, highest = excluded.highest
      """;

  private static final String DELETE_BLOCKS =
      "delete from reading_day where day = any (?) and sensor_id = ?";
  private static final String DELETE_LOOSE =
      """
      delete from reading using unnest(?) as day
      where sensor_id = ? and time >= day::timestamp at time zone 'UTC'
        and time < (day + 1)::timestamp at time zone 'UTC'
      """;

  private static final String WRITE_LOOSE =
      """
      insert into reading
      select ?, timestamptz 'epoch' + (time_ms / 1000) * interval '1 second'
        + (time_ms % 1000) * interval '1 millisecond', value
      from unnest(?::bigint[], ?::float8[]) as u (time_ms, value)
      """;

  private final Connection connection;
  private final long sensorId;

  ReadingTables(Connection connection, long sensorId) {
    this.connection = connection;
    this.sensorId = sensorId;
  }

  /** Blocks and loose rows of some UTC days, counted from 1970. */
  Series read(Collection<Long> days) throws SQLException {
    Arrivals values = new Arrivals();
    try (PreparedStatement query = connection.prepareStatement(READ)) {
      query.setLong(1, sensorId);
      query.setArray(2, dates(days));
      query.setArray(3, dates(days));
      query.setLong(4, sensorId);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          new ReadingDay(
                  new ReadingDay.Key(sensorId, rows.getObject(1, LocalDate.class)),
                  Arrays.stream((Integer[]) rows.getArray(2).getArray()).mapToInt(i -> i).toArray(),
                  Arrays.stream((Double[]) rows.getArray(3).getArray())
                      .mapToDouble(d -> d)
                      .toArray())
              .addTo(values);
        }
      }
    }
    return values.toSeries();
  }

  Series extremes(Days days) throws SQLException {
    Arrivals values = new Arrivals();
    try (PreparedStatement query = connection.prepareStatement(EXTREMES)) {
      query.setLong(1, sensorId);
      query.setObject(2, days.first());
      query.setObject(3, days.last());
      query.setLong(4, sensorId);
      query.setObject(5, days.first().atStartOfDay().atOffset(ZoneOffset.UTC));
      query.setObject(6, days.last().plusDays(1).atStartOfDay().atOffset(ZoneOffset.UTC));
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          long startMs = rows.getInt(1) * ReadingDay.DAY_MS;
          values.add(startMs + ReadingDay.DAY_MS / 3, rows.getDouble(2), 0);
          values.add(startMs + 2 * ReadingDay.DAY_MS / 3, rows.getDouble(3), 0);
        }
      }
    }
    return values.toSeries();
  }

  /** Writes whole days as blocks, and drops their loose rows, which the blocks must include. */
  void writeBlocks(Map<Long, Series> days) throws SQLException {
    try (PreparedStatement write = connection.prepareStatement(WRITE_BLOCK);
        PreparedStatement delete = connection.prepareStatement(DELETE_LOOSE)) {
      for (Map.Entry<Long, Series> day : days.entrySet()) {
        ReadingDay block =
            ReadingDay.of(
                new ReadingDay.Key(sensorId, LocalDate.ofEpochDay(day.getKey())), day.getValue());
        write.setLong(1, sensorId);
        write.setObject(2, block.key().day());
        write.setObject(3, block.stepsMs());
        write.setObject(4, block.readings());
        DoubleSummaryStatistics range =
            Arrays.stream(block.readings())
                .filter(value -> !Quality.isPlaceholder(value))
                .summaryStatistics();
        write.setDouble(5, range.getMin());
        write.setDouble(6, range.getMax());
        write.addBatch();
      }
      write.executeBatch();
      delete.setArray(1, dates(days.keySet()));
      delete.setLong(2, sensorId);
      delete.executeUpdate();
    }
  }

  /** Empties some days, and then writes values whose own days hold nothing else. */
  void replace(Collection<Long> days, Series values) throws SQLException {
    try (PreparedStatement blocks = connection.prepareStatement(DELETE_BLOCKS);
        PreparedStatement loose = connection.prepareStatement(DELETE_LOOSE)) {
      for (PreparedStatement delete : List.of(blocks, loose)) {
        delete.setArray(1, dates(days));
        delete.setLong(2, sensorId);
        delete.executeUpdate();
      }
    }
    writeBlocks(
        ReadingDay.daysOf(values).stream()
            .collect(
                Collectors.toMap(
                    day -> day,
                    day ->
                        values.between(day * ReadingDay.DAY_MS, (day + 1) * ReadingDay.DAY_MS))));
  }

  void writeLoose(Series values) throws SQLException {
    try (PreparedStatement write = connection.prepareStatement(WRITE_LOOSE)) {
      write.setLong(1, sensorId);
      write.setObject(2, values.timesMs());
      write.setObject(3, values.values());
      write.executeUpdate();
    }
  }

  private Array dates(Collection<Long> days) throws SQLException {
    return connection.createArrayOf(
        "date", days.stream().map(day -> LocalDate.ofEpochDay(day).toString()).toArray());
  }
}
