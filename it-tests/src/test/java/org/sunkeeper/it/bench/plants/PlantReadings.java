package org.sunkeeper.it.bench.plants;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.zip.GZIPInputStream;

/** A plant's file: the sensors' keys, and at each time their values, with NaN for none. */
record PlantReadings(List<String> sensors, NavigableMap<Instant, double[]> rows) {
  static PlantReadings read(Path file) {
    try (InputStream text = new GZIPInputStream(Files.newInputStream(file))) {
      List<String> lines = new String(text.readAllBytes(), UTF_8).lines().toList();
      NavigableMap<Instant, double[]> rows = new TreeMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        rows.put(
            OffsetDateTime.parse(cells[0]).toInstant(),
            Arrays.stream(cells, 1, cells.length)
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray());
      }
      return new PlantReadings(Arrays.stream(lines.get(0).split(",")).skip(1).toList(), rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  PlantReadings within(Span span) {
    return new PlantReadings(sensors, rows.subMap(span.start(), true, span.end(), false));
  }

  NavigableMap<Instant, Double> of(String sensor) {
    int column = sensors.indexOf(sensor);
    NavigableMap<Instant, Double> values = new TreeMap<>();
    rows.forEach(
        (time, row) -> {
          if (!Double.isNaN(row[column])) {
            values.put(time, row[column]);
          }
        });
    return values;
  }

  /** A copy in which missing readings stay missing. */
  PlantReadings changed(List<String> some, Span span, BiFunction<Instant, Double, Double> change) {
    int[] columns = some.stream().mapToInt(sensors::indexOf).toArray();
    NavigableMap<Instant, double[]> copy = new TreeMap<>(rows);
    copy.subMap(span.start(), span.end())
        .replaceAll(
            (time, row) -> {
              double[] changed = row.clone();
              for (int column : columns) {
                if (!Double.isNaN(row[column])) {
                  changed[column] = change.apply(time, row[column]);
                }
              }
              return changed;
            });
    return new PlantReadings(sensors, copy);
  }

  /** As a file to import, with these sensors' columns. */
  String csv(List<String> some, ZoneId zone) {
    int[] columns = some.stream().mapToInt(sensors::indexOf).toArray();
    StringBuilder text = new StringBuilder("time," + String.join(",", some) + "\n");
    rows.forEach(
        (time, row) -> {
          text.append(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone)));
          for (int column : columns) {
            text.append(',')
                .append(Double.isNaN(row[column]) ? "" : Math.round(row[column] * 1e4) / 1e4);
          }
          text.append('\n');
        });
    return text.toString();
  }
}
