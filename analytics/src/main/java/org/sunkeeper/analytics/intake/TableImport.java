package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/**
 * Reads all the tables of an upload. One that names no sensor, such as a summary, is passed over.
 */
@Internal
public final class TableImport {
  private static final Bundle TEXTS = Bundle.beside(TableImport.class);

  /** The first title of exported readings. */
  public static final String EXPORTED_TIME = "time (Sunkeeper export)";

  private final Map<String, FileColumn> columns;
  private final ZoneId zone;
  private final ImportOptions options;
  private final Map<Tables.Table, CsvReadings> opened = new LinkedHashMap<>();
  private final List<Tables.Table> passedOver = new ArrayList<>();

  /** Looks each table over. The usual options serve only where a table leaves a question open. */
  public TableImport(
      List<Tables.Table> tables,
      Map<String, FileColumn> columns,
      ZoneId zone,
      ImportOptions options,
      ImportOptions usual)
      throws IOException {
    this.columns = columns;
    this.zone = zone;
    this.options = options;
    Map<Tables.Table, UnreadableFile> refused = new LinkedHashMap<>();
    for (Tables.Table table : tables) {
      try {
        opened.put(table, new CsvReadings(table, columns, zone, options, ImportOptions.NONE));
      } catch (UnreadableFile refusal) {
        refused.put(table, refusal);
      }
    }
    for (Map.Entry<Tables.Table, UnreadableFile> entry : refused.entrySet()) {
      if (!opened.isEmpty() && !Layout.isOfInterest(new TextFile(entry.getKey()), columns)) {
        passedOver.add(entry.getKey());
      } else {
        reopen(entry.getKey(), usual);
      }
    }
    columns.forEach(this::requireOneMeaning);
  }

  /** The second column of a table of minutes is not that of a table of days. */
  private void requireOneMeaning(String key, FileColumn column) {
    if (Layout.isPosition(column.title())) {
      List<String> titles =
          opened.values().stream().flatMap(csv -> csv.titleOf(key).stream()).distinct().toList();
      if (titles.size() > 1) {
        throw UnreadableFile.invalid(
            TEXTS.text(
                "table.positionDiffers",
                column.title(),
                Quote.of(titles.get(0)),
                Quote.of(titles.get(1))));
      }
    }
  }

  /** Of a file for each day, the one for the 13th settles the order of the dates in the others. */
  private void reopen(Tables.Table table, ImportOptions usual) throws IOException {
    Set<DateOrder> shown =
        opened.values().stream()
            .flatMap(csv -> csv.provenDateOrder().stream())
            .collect(Collectors.toSet());
    DateOrder order = shown.size() == 1 ? shown.iterator().next() : usual.dateOrder();
    try {
      opened.put(
          table,
          new CsvReadings(
              table,
              columns,
              zone,
              options,
              new ImportOptions(null, order, usual.decimalMark(), false)));
    } catch (UnreadableFile refusal) {
      throw refusal.in(table);
    }
  }

  /** Its columns go by the sensors' keys. */
  public static boolean isOwnExport(Tables.Table table) throws IOException {
    try (InputStream in = Files.newInputStream(table.file())) {
      return new String(in.readNBytes(64), StandardCharsets.UTF_8).contains(EXPORTED_TIME);
    }
  }

  public Set<String> sensorKeys() {
    return opened.values().stream()
        .flatMap(csv -> csv.sensorKeys().stream())
        .collect(Collectors.toSet());
  }

  /** Once it is read: the sensors that got readings, all under dates without a time of day. */
  public Set<String> keysWithDatesAlone() {
    Set<String> keys = new HashSet<>();
    opened.values().forEach(csv -> keys.addAll(csv.keysWith(true)));
    opened.values().forEach(csv -> keys.removeAll(csv.keysWith(false)));
    return keys;
  }

  /** After each table it runs a step, which should settle that table's readings. */
  public void read(Sink sink, ProblemList problems, Runnable afterTable, IntConsumer percentDone)
      throws IOException {
    boolean several = opened.size() + passedOver.size() > 1;
    for (Tables.Table table : passedOver) {
      problems.within(table);
      problems.reject(1, 0, () -> TEXTS.text("table.passedOver"));
    }
    int done = 0;
    for (Map.Entry<Tables.Table, CsvReadings> entry : opened.entrySet()) {
      int before = 100 * done++;
      if (several) {
        problems.within(entry.getKey());
      }
      try {
        entry
            .getValue()
            .read(
                sink, problems, percent -> percentDone.accept((before + percent) / opened.size()));
      } catch (UnreadableFile refusal) {
        throw refusal.in(entry.getKey());
      }
      afterTable.run();
    }
  }
}
