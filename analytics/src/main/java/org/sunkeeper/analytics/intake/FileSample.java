package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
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

  private FileSample() {}

  /** Ends the reading of a long file early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Each sensor's values by its key, at most one each five minutes. */
  public static Map<String, Series> of(
      List<Tables.Table> tables, Map<String, FileColumn> columns, ZoneId zone, ImportOptions usual)
      throws IOException {
    Map<String, TreeMap<Long, double[]>> kept = new HashMap<>();
    AtomicInteger count = new AtomicInteger();
    try {
      new TableImport(tables, columns, zone, ImportOptions.NONE, usual)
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
