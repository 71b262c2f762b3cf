package org.sunkeeper.analytics.intake;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.readings.FileColumn;

/** Reads an upload as the importer does, into each sensor's values by time. */
public record Uploads(Map<String, NavigableMap<Instant, Double>> readings, Counts counts) {

  static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** A tilde stands for a line break. */
  static byte[] bytes(String text) {
    return text.replace('~', '\n').getBytes(StandardCharsets.UTF_8);
  }

  static Uploads read(String text, String... titles) {
    return read(bytes(text), BERLIN, titles);
  }

  @FunctionalInterface
  interface Use<T> {
    T of(List<Tables.Table> tables) throws IOException;
  }

  static <T> T open(byte[] bytes, Use<T> use) {
    try (Spool spool = Spool.of(new ByteArrayInputStream(bytes), size -> {});
        Tables tables = Tables.of(spool.file())) {
      return use.of(tables.list());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static FilePreview preview(byte[] bytes) {
    return open(bytes, FilePreview::of);
  }

  public static Uploads read(byte[] bytes, ZoneId zone, Map<String, FileColumn> columns) {
    return read(bytes, zone, columns, ImportOptions.NONE);
  }

  static Uploads read(
      byte[] bytes, ZoneId zone, Map<String, FileColumn> columns, ImportOptions options) {
    Map<String, NavigableMap<Instant, Double>> readings = new TreeMap<>();
    ProblemList problems = new ProblemList();
    return open(
        bytes,
        tables -> {
          new TableImport(tables, columns, zone, options, ImportOptions.NONE)
              .read(
                  (key, timeMs, value, line) ->
                      readings
                          .computeIfAbsent(key, one -> new TreeMap<>())
                          .put(Instant.ofEpochMilli(timeMs), value),
                  problems,
                  () -> {},
                  percent -> {});
          return new Uploads(readings, problems.counts(0, 0, 0));
        });
  }

  /** Each sensor's key is its column's title. */
  public static Uploads read(byte[] bytes, ZoneId zone, String... titles) {
    return read(
        bytes,
        zone,
        Arrays.stream(titles).collect(Collectors.toMap(title -> title, FileColumn::named)));
  }

  public NavigableMap<Instant, Double> of(String key) {
    return readings.getOrDefault(key, new TreeMap<>());
  }

  public static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(file);
    }
    return bytes.toByteArray();
  }
}
