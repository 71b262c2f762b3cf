package org.sunkeeper.persistence.readings;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Locks;

/**
 * Stores live readings that are all new, in one round trip. Posts to one site do not wait for each
 * other.
 */
@ApplicationScoped
public class FreshReadings {
  /**
   * Two statements of one transaction, so that the second sees any seal that the first waited for.
   */
  private static final String INSERT =
      """
      select pg_advisory_xact_lock_shared(?, ?);
      with marked as (
        insert into changed_days (site_id, first_day, last_day)
        select ?, ?, ? where not exists (
          select from reading_day where sensor_id = any (?) and day between ? and ?)
        returning 1)
      insert into reading
      select sensor_id, timestamptz 'epoch' + time_ms * interval '1 millisecond', value
      from unnest(?::bigint[], ?::bigint[], ?::float8[]) as offered (sensor_id, time_ms, value)
      where exists (select from marked)
      """;

  /** A repeated instant, a sensor that has just gone, or two posts that cross. */
  private static final Set<String> NOT_FRESH = Set.of("23505", "23503", "40P01");

  @Resource(lookup = "java:/jdbc/sunkeeper")
  DataSource database;

  /** Stores all of them, or none if any might be known already. Call it outside a transaction. */
  public boolean store(Site site, Map<Sensor, Arrivals> bySensor) {
    int size = bySensor.values().stream().mapToInt(Arrivals::size).sum();
    long[] sensorIds = new long[size];
    long[] timesMs = new long[size];
    double[] values = new double[size];
    int at = 0;
    for (Map.Entry<Sensor, Arrivals> one : bySensor.entrySet()) {
      for (int i = 0; i < one.getValue().size(); i++, at++) {
        sensorIds[at] = one.getKey().id();
        timesMs[at] = one.getValue().timeMs(i);
        values[at] = one.getValue().value(i);
      }
    }
    LongSummaryStatistics span = Arrays.stream(timesMs).summaryStatistics();
    Location location = site.location();
    List<Object> parameters =
        List.of(
            Locks.READINGS,
            (int) site.id(),
            site.id(),
            location.dateOf(span.getMin()),
            location.dateOf(span.getMax()),
            bySensor.keySet().stream().mapToLong(Sensor::id).toArray(),
            utcDate(span.getMin()),
            utcDate(span.getMax()),
            sensorIds,
            timesMs,
            values);
    try (java.sql.Connection connection = database.getConnection();
        PreparedStatement insert = connection.prepareStatement(INSERT)) {
      for (int i = 0; i < parameters.size(); i++) {
        insert.setObject(i + 1, parameters.get(i));
      }
      insert.execute();
      insert.getMoreResults();
      return insert.getUpdateCount() == size;
    } catch (SQLException e) {
      if (e.getSQLState() != null && NOT_FRESH.contains(e.getSQLState())) {
        return false;
      }
      throw new PersistenceException(e);
    }
  }

  private static LocalDate utcDate(long timeMs) {
    return LocalDate.ofEpochDay(ReadingDay.dayOf(timeMs));
  }
}
