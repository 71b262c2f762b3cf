package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.function.Consumer;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.persistence.plant.Sensor;

/** The values that imports wrote over, with NaN where there was none. */
@ApplicationScoped
@Transactional
public class ImportChanges {
  private static final int FORMAT = 1;

  @PersistenceContext EntityManager entities;

  /** What a sensor held at the times that one step of an import wrote. */
  public record Change(long sensorId, Series earlier) {}

  public void add(FileImport by, Sensor sensor, Series earlier) {
    entities
        .createNativeQuery(
            "insert into import_change (import_id, sensor_id, earlier) values (?1, ?2, ?3)")
        .setParameter(1, by.id())
        .setParameter(2, sensor.id())
        .setParameter(3, packed(earlier))
        .executeUpdate();
  }

  /** The newest first, and one at a time, since an import may be of any size. */
  public void forEachBackwards(FileImport by, Consumer<Change> reader) {
    for (Object id :
        entities
            .createNativeQuery("select id from import_change where import_id = ?1 order by id desc")
            .setParameter(1, by.id())
            .getResultList()) {
      Object[] row =
          (Object[])
              entities
                  .createNativeQuery("select sensor_id, earlier from import_change where id = ?1")
                  .setParameter(1, id)
                  .getSingleResult();
      reader.accept(new Change((Long) row[0], unpacked((byte[]) row[1])));
    }
  }

  public void forget(FileImport by) {
    entities
        .createNativeQuery("delete from import_change where import_id = ?1")
        .setParameter(1, by.id())
        .executeUpdate();
  }

  public void forgetBefore(Instant sentAt) {
    entities
        .createNativeQuery(
            "with old as (update file_import set undoable = false where undoable and sent_at < ?1"
                + " returning id) delete from import_change where import_id in (select id from"
                + " old)")
        .setParameter(1, sentAt)
        .executeUpdate();
  }

  private static byte[] packed(Series earlier) {
    ByteBuffer plain = ByteBuffer.allocate(earlier.size() * (Long.BYTES + Double.BYTES));
    for (int i = 0; i < earlier.size(); i++) {
      plain
          .putLong(earlier.timesMs()[i] - (i == 0 ? 0 : earlier.timesMs()[i - 1]))
          .putDouble(earlier.values()[i]);
    }
    return Numbers.toDeflatedBytes(FORMAT, plain);
  }

  private static Series unpacked(byte[] bytes) {
    ByteBuffer plain = Numbers.fromDeflatedBytes(bytes, FORMAT);
    int size = plain.capacity() / (Long.BYTES + Double.BYTES);
    Series earlier = new Series(new long[size], new double[size]);
    for (int i = 0; i < size; i++) {
      earlier.timesMs()[i] = plain.getLong() + (i == 0 ? 0 : earlier.timesMs()[i - 1]);
      earlier.values()[i] = plain.getDouble();
    }
    return earlier;
  }
}
