package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;

/** Reads a file as an import would, but stores nothing. */
@Internal
public final class FileSample {
  private static final long THINNED_TO_MS = Duration.ofMinutes(5).toMillis();
  private static final int MOST_READINGS = 3_000_000;

  /** One that is kept takes memory too. */
  private static final int KEPT_COUNTS_AS = 6;

  private static final int MOST_SERIES = 1000;

  private FileSample() {}

  /** Ends the reading of a long file early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * The values of each column of a preview, and of each device, under what a sensor would name them
   * by. A column without any is left out. It is for judging their shape, so an open date order or
   * decimal mark is guessed and not asked for.
   */
  public static Map<FileColumn, Series> ofEveryColumn(
      List<Tables.Table> tables, FilePreview preview, ZoneId zone, ImportOptions usual)
      throws IOException {
    Map<String, FileColumn> columns = new LinkedHashMap<>();
    (preview.devices().isEmpty() ? List.of("") : preview.devices())
        .stream()
            .flatMap(
                device ->
                    preview.columns().stream()
                        .map(
                            column ->
                                new FileColumn(column.title(), preview.deviceColumn(), device)))
            .limit(MOST_SERIES)
            .forEach(column -> columns.put(String.valueOf(columns.size()), column));
    Map<String, Series> read =
        of(
            tables,
            columns,
            zone,
            new ImportOptions(
                    null,
                    Objects.requireNonNullElse(usual.dateOrder(), DateOrder.DMY),
                    Objects.requireNonNullElse(usual.decimalMark(), DecimalMark.POINT),
                    false)
                .withLatest(usual.latest()));
    Map<FileColumn, Series> series = new LinkedHashMap<>();
    columns.forEach(
        (key, column) ->
            Optional.ofNullable(read.get(key)).ifPresent(values -> series.put(column, values)));
    return series;
  }

  /** Each sensor's values by its key, at most one each five minutes. */
  public static Map<String, Series> of(
      List<Tables.Table> tables, Map<String, FileColumn> columns, ZoneId zone, ImportOptions usual)
      throws IOException {
    Map<String, TreeMap<Long, double[]>> kept = new HashMap<>();
    AtomicInteger count = new AtomicInteger();
    try {
      new TableImport(
              tables,
              columns,
              zone,
              ImportOptions.NONE.withLatest(usual.latest()).withUnits(usual.units()),
              usual)
          .read(
              (key, timeMs, value, line) -> {
                boolean isNew =
                    kept.computeIfAbsent(key, one -> new TreeMap<>())
                            .putIfAbsent(
                                timeMs / THINNED_TO_MS, new double[] {(double) timeMs, value})
                        == null;
                if (count.addAndGet(isNew ? KEPT_COUNTS_AS : 1) >= MOST_READINGS) {
                  throw new Enough();
                }
              },
              new ProblemList(),
              () -> {},
              percent -> {});
    } catch (Enough enough) {
      Logger.getLogger(FileSample.class.getName())
          .fine("The rest of the file is left to the import");
    }
    return kept.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                one ->
                    new Series(
                        one.getValue().values().stream()
                            .mapToLong(pair -> (long) pair[0])
                            .toArray(),
                        one.getValue().values().stream().mapToDouble(pair -> pair[1]).toArray())));
  }
}
