package org.sunkeeper.ejb.setup;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.intake.ProblemList;
import org.sunkeeper.analytics.intake.TableImport;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/**
 * A file's readings as an import would store them. None is thinned out, since energies are summed.
 *
 * @param whole false if the file is so long that only its beginning was read
 */
record TrialReadings(Map<String, Series> bySensorKey, boolean whole) {
  static final int MOST = 2_000_000;

  /** Ends the reading of a long file early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  static TrialReadings of(List<Tables.Table> tables, Site site, ImportOptions options, int most)
      throws IOException {
    Map<String, Arrivals> arrived = new HashMap<>();
    AtomicInteger count = new AtomicInteger();
    boolean whole = true;
    try {
      new TableImport(
              tables,
              site.sensors().stream().collect(Collectors.toMap(Sensor::key, Sensor::fileColumn)),
              site.location().zone(),
              options.withUnits(
                  site.sensors().stream()
                      .collect(Collectors.toMap(Sensor::key, one -> one.unit().symbol()))),
              ImportOptionsReader.usualAt(site))
          .read(
              (key, timeMs, value, line) -> {
                if (count.incrementAndGet() > most) {
                  throw new Enough();
                }
                arrived.computeIfAbsent(key, one -> new Arrivals()).add(timeMs, value, line);
              },
              new ProblemList(),
              () -> {},
              percent -> {});
    } catch (Enough enough) {
      whole = false;
    }
    return new TrialReadings(
        arrived.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, one -> firstOfEachTime(one.getValue()))),
        whole);
  }

  private static Series firstOfEachTime(Arrivals arrivals) {
    Arrivals sorted = arrivals.sorted();
    int[] first =
        IntStream.range(0, sorted.size())
            .filter(i -> i == 0 || sorted.timeMs(i) != sorted.timeMs(i - 1))
            .toArray();
    return new Series(
        Arrays.stream(first).mapToLong(sorted::timeMs).toArray(),
        Arrays.stream(first).mapToDouble(sorted::value).toArray());
  }

  Series of(Sensor sensor) {
    return bySensorKey.getOrDefault(sensor.key(), Series.EMPTY);
  }

  /** Empty if there is no reading. */
  Optional<Days> days(Location location) {
    LongSummaryStatistics timesMs =
        bySensorKey.values().stream()
            .flatMapToLong(series -> Arrays.stream(series.timesMs()))
            .summaryStatistics();
    return timesMs.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Days(location.dateOf(timesMs.getMin()), location.dateOf(timesMs.getMax())));
  }
}
