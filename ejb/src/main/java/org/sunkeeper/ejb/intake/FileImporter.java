package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.intake.Sink;
import org.sunkeeper.analytics.intake.TableImport;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.persistence.intake.FileImport;
import org.sunkeeper.persistence.intake.FileImports;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Horizon;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.schema.Locks;

/** Stores a file's readings in one transaction, so that a failure leaves nothing behind. */
@ApplicationScoped
@Transactional
public class FileImporter {
  private static final Bundle TEXTS = Bundle.beside(FileImporter.class);

  /**
   * So many readings wait in memory before they are sealed. Each sensor's seal has its cost, so a
   * wide site has more.
   */
  private static final int BATCH_READINGS = 100_000;

  private static final int READINGS_OF_A_SENSOR = 400;
  private static final int MOST_READINGS = 2_000_000;

  @Inject Sites sites;
  @Inject Readings readings;
  @Inject FileImports imports;
  @Inject Locks locks;
  @Inject ImportChanges changes;
  @Inject ChangedDays changedDays;
  @Inject Horizon horizon;
  @Inject Clock clock;

  record Upload(long siteId, Path file, String fileName, String sentBy, ImportOptions options) {}

  Imported store(Upload upload, IntConsumer percentDone) {
    return sites.withoutAutoFlush(() -> read(upload, percentDone));
  }

  private Imported read(Upload upload, IntConsumer percentDone) {
    locks.readingsOf(upload.siteId);
    Site site = LiveWriter.unarchived(sites.get(upload.siteId));
    Map<String, FileColumn> columnNames = new LinkedHashMap<>();
    site.sensors().forEach(sensor -> columnNames.put(sensor.key(), sensor.fileColumn()));
    if (columnNames.isEmpty()) {
      throw Refusal.invalid(TEXTS.text("import.noSensors"));
    }
    FileImport entry = enter(site, upload);
    ImportOptions options =
        upload
            .options
            .withLatest(horizon.latest())
            .withUnits(
                site.sensors().stream()
                    .collect(Collectors.toMap(Sensor::key, sensor -> sensor.unit().symbol())));
    Batch batch = new Batch(entry, upload.options.replace());
    Set<String> found =
        UploadedTables.read(
            upload.file,
            tables -> {
              if (TableImport.isOwnExport(tables.get(0))) {
                columnNames.replaceAll((key, column) -> FileColumn.named(key));
              }
              TableImport csv =
                  new TableImport(
                      tables,
                      columnNames,
                      site.location().zone(),
                      options,
                      ImportOptionsReader.usualAt(site));
              csv.read(batch, batch.tally.problems(), batch::seal, percentDone);
              csv.keysWithDatesAlone().stream()
                  .filter(batch.gotReadings::contains)
                  .forEach(key -> noteDatesAlone(site.sensor(key).orElseThrow()));
              return csv.sensorKeys();
            });
    columnNames.keySet().removeAll(found);
    Counts counts = batch.tally.counts();
    entry.finish(counts, storable(Outcome.cause(counts)));
    return new Imported(
        entry.id(),
        counts,
        columnNames.values().stream()
            .map(
                one ->
                    one.isOfDevice()
                        ? TEXTS.text("import.columnOfDevice", one.title(), one.device())
                        : one.title())
            .toList());
  }

  /** Keeps the refusal of a file whose sender cannot be told. */
  void noteRefusal(Upload upload, String cause) {
    enter(sites.get(upload.siteId), upload).refuse(storable(cause));
  }

  private FileImport enter(Site site, Upload upload) {
    FileImport entry =
        new FileImport(
            site, upload.fileName, upload.sentBy, clock.instant(), upload.options.replace());
    imports.add(entry);
    return entry;
  }

  /** It changes how the sensor's earlier readings are understood too. */
  private void noteDatesAlone(Sensor sensor) {
    if (!sensor.hasDatesAlone()) {
      sensor.noteDatesAlone();
      changedDays.mark(sensor.site(), Days.ALL);
    }
  }

  private static String storable(String cause) {
    return cause.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }

  private final class Batch implements Sink {
    final Tally tally = new Tally();
    final Set<String> gotReadings = new HashSet<>();
    private final Map<String, Arrivals> waiting = new LinkedHashMap<>();
    private final FileImport entry;
    private final boolean replace;
    private final int most;
    private int size;

    Batch(FileImport entry, boolean replace) {
      this.entry = entry;
      this.replace = replace;
      most =
          Math.max(
              BATCH_READINGS,
              Math.min(MOST_READINGS, READINGS_OF_A_SENSOR * entry.site().sensors().size()));
    }

    @Override
    public void accept(String sensorKey, long timeMs, double value, int line) {
      waiting.computeIfAbsent(sensorKey, key -> new Arrivals()).add(timeMs, value, line);
      if (++size == most) {
        seal();
      }
    }

    void seal() {
      waiting.forEach(
          (key, values) -> {
            Sensor sensor = entry.site().sensor(key).orElseThrow();
            readings.seal(
                sensor,
                values,
                replace,
                tally.of(sensor),
                change -> changes.add(entry, sensor, change));
          });
      gotReadings.addAll(waiting.keySet());
      waiting.clear();
      size = 0;
    }
  }
}
