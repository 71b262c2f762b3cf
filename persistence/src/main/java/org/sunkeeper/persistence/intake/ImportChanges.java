package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.readings.Change;
import org.sunkeeper.persistence.readings.Spans;

/**
 * What imports did to each sensor, kept while they can be undone, and what live posts did to the
 * same readings since. An import may be of any size, so its changes are read one at a time.
 */
@ApplicationScoped
@Transactional
public class ImportChanges {
  private static final int FORMAT = 1;
  private static final String ENTRIES = "select id, import_id, sensor_id from import_change ";

  @PersistenceContext EntityManager entities;

  /** Names a change. A live post's has no import. */
  public record Entry(long id, @Nullable Long importId, long sensorId) {}

  public void add(FileImport by, Sensor sensor, Change change) {
    holding(
            change,
            """
            insert into import_change (import_id, sensor_id, earlier, repeated, first_ms, last_ms)
            values (:import, :sensor, :earlier, :repeated, :first, :last)
            """)
        .setParameter("import", by.id())
        .setParameter("sensor", sensor.id())
        .executeUpdate();
  }

  /** It is kept only if undoing an import could touch its readings. */
  public void addLive(Sensor sensor, Change change) {
    if (change.metStored()) {
      holding(
              change,
              """
              insert into import_change (sensor_id, earlier, repeated, first_ms, last_ms)
              select :sensor, :earlier, :repeated, :first, :last where exists (
                select from import_change where sensor_id = :sensor and import_id is not null
                  and first_ms <= :last and last_ms >= :first)
              """)
          .setParameter("sensor", sensor.id())
          .executeUpdate();
    }
  }

  /** The newest first. */
  public List<Entry> of(FileImport by) {
    return entries(
        entities
            .createNativeQuery(ENTRIES + "where import_id = ?1 order by id desc")
            .setParameter(1, by.id()));
  }

  /** The later changes to its sensor that reach into a span, oldest first. */
  public List<Entry> after(Entry entry, Spans.Span span) {
    return overlapping(entry.sensorId, span, entry.id);
  }

  public Change read(Entry entry) {
    Object[] row =
        (Object[])
            entities
                .createNativeQuery("select earlier, repeated from import_change where id = ?1")
                .setParameter(1, entry.id)
                .getSingleResult();
    return new Change(
        unpacked((byte[]) row[0]), row[1] == null ? Series.EMPTY : unpacked((byte[]) row[1]));
  }

  public void rewrite(Entry entry, Change change) {
    if (change.isEmpty()) {
      remove(entry);
      return;
    }
    holding(
            change,
            """
            update import_change set earlier = :earlier, repeated = :repeated, first_ms = :first, last_ms = :last
            where id = :id
            """)
        .setParameter("id", entry.id)
        .executeUpdate();
  }

  /**
   * Does to the changes within a span what was done to the readings, so that no undo misses them.
   */
  public void follow(Sensor sensor, Spans.Span span, UnaryOperator<Series> edit) {
    overlapping(sensor.id(), span, 0).forEach(entry -> rewrite(entry, read(entry).edited(edit)));
  }

  public void remove(Entry entry) {
    entities
        .createNativeQuery("delete from import_change where id = ?1")
        .setParameter(1, entry.id)
        .executeUpdate();
  }

  public void forgetBefore(Instant sentAt) {
    for (String statement :
        List.of(
            "update file_import set undoable = false where undoable and sent_at < ?1",
            "delete from import_change c using file_import i where i.id = c.import_id and"
                + " i.sent_at < ?1")) {
      entities.createNativeQuery(statement).setParameter(1, sentAt).executeUpdate();
    }
    entities
        .createNativeQuery(
            """
            delete from import_change live where import_id is null and not exists (
              select from import_change where sensor_id = live.sensor_id and import_id is not null and id < live.id)
            """)
        .executeUpdate();
  }

  private List<Entry> overlapping(long sensorId, Spans.Span span, long afterId) {
    return entries(
        entities
            .createNativeQuery(
                ENTRIES
                    + "where sensor_id = ?1 and id > ?2 and last_ms >= ?3 and first_ms < ?4"
                    + " order by id")
            .setParameter(1, sensorId)
            .setParameter(2, afterId)
            .setParameter(3, span.fromMs())
            .setParameter(4, span.toMs()));
  }

  private static List<Entry> entries(Query query) {
    List<?> rows = query.getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .map(row -> new Entry((Long) row[0], (Long) row[1], (Long) row[2]))
        .toList();
  }

  private Query holding(Change change, String statement) {
    LongSummaryStatistics timesMs = change.timesMs();
    return entities
        .createNativeQuery(statement)
        .setParameter("earlier", packed(change.earlier()))
        .setParameter("repeated", packed(change.repeated()))
        .setParameter("first", timesMs.getMin())
        .setParameter("last", timesMs.getMax());
  }

  private static byte[] packed(Series series) {
    ByteBuffer plain = ByteBuffer.allocate(series.size() * (Long.BYTES + Double.BYTES));
    for (int i = 0; i < series.size(); i++) {
      plain
          .putLong(series.timesMs()[i] - (i == 0 ? 0 : series.timesMs()[i - 1]))
          .putDouble(series.values()[i]);
    }
    return Numbers.toDeflatedBytes(FORMAT, plain);
  }

  private static Series unpacked(byte[] bytes) {
    ByteBuffer plain = Numbers.fromDeflatedBytes(bytes, FORMAT);
    int size = plain.capacity() / (Long.BYTES + Double.BYTES);
    Series series = new Series(new long[size], new double[size]);
    for (int i = 0; i < size; i++) {
      series.timesMs()[i] = plain.getLong() + (i == 0 ? 0 : series.timesMs()[i - 1]);
      series.values()[i] = plain.getDouble();
    }
    return series;
  }
}
