package org.sunkeeper.ejb.intake;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.persistence.readings.Tally;

/** Reads an upload as the importer does, into each sensor's values by time. */
record Uploads(Map<String, NavigableMap<Instant, Double>> readings, Counts counts) {

  static Uploads read(byte[] bytes, ZoneId zone, Map<String, FileColumn> columns) {
    Map<String, NavigableMap<Instant, Double>> readings = new TreeMap<>();
    Tally tally = new Tally();
    try (Spool spool = Spool.of(new ByteArrayInputStream(bytes), size -> {});
        Tables tables = Tables.of(spool.file())) {
      new TableImport(tables.list(), columns, zone, ImportOptions.NONE, ImportOptions.NONE)
          .read(
              (key, timeMs, value, line) ->
                  readings
                      .computeIfAbsent(key, one -> new TreeMap<>())
                      .put(Instant.ofEpochMilli(timeMs), value),
              tally,
              () -> {},
              percent -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Uploads(readings, tally.counts());
  }

  /** Each sensor's key is its column's title. */
  static Uploads read(byte[] bytes, ZoneId zone, String... titles) {
    return read(
        bytes,
        zone,
        Arrays.stream(titles).collect(Collectors.toMap(title -> title, FileColumn::named)));
  }

  NavigableMap<Instant, Double> of(String key) {
    return readings.getOrDefault(key, new TreeMap<>());
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(file);
    }
    return bytes.toByteArray();
  }
}
