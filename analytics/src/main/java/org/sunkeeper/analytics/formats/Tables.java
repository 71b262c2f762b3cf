package org.sunkeeper.analytics.formats;

import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/**
 * The tables in an upload, each as a text file: itself, an archive's files, a workbook's sheets, or
 * what a JSON or Solar-Log file holds.
 */
@Internal
public final class Tables implements AutoCloseable {
  private static final Bundle TEXTS = Bundle.beside(Tables.class);
  static final int MOST_FILES = 5000;
  static final long MOST_UNPACKED_BYTES = 4L << 30;

  /** Loggers' files shrink to a fiftieth at best. */
  static final int MOST_PACKING = 300;

  private static final long ALWAYS_UNPACKED_BYTES = 32L << 20;
  private static final int MOST_DEPTH = 3;
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|head|meta|table|style|div)\\b");

  private final List<Table> tables = new ArrayList<>();
  private final List<Spool> unpacked = new ArrayList<>();
  private final long mostBytes;
  private long bytes;
  private int files;

  /**
   * One table, as delimited text.
   *
   * @param name empty for the upload itself
   * @param addedLines those of titles that the original does not have
   * @param from1904 whether a bare number of days counts from 1904 and not from 1900
   */
  public record Table(String name, Path file, int addedLines, boolean from1904) {

    public Table(String name, Path file) {
      this(name, file, 0, false);
    }

    /** A message about this table, with its name if it has one. */
    public String locate(String message) {
      return name.isEmpty() ? message : TEXTS.text("tables.within", Quote.of(name), message);
    }
  }

  private Tables(long packedBytes) {
    mostBytes =
        Math.min(MOST_UNPACKED_BYTES, Math.max(ALWAYS_UNPACKED_BYTES, MOST_PACKING * packedBytes));
  }

  public static Tables of(Path upload) throws IOException {
    Tables all = new Tables(Files.size(upload));
    try {
      all.add(new Table("", upload), 0);
      if (all.tables.isEmpty()) {
        throw UnreadableFile.invalid(TEXTS.text("tables.none"));
      }
      return all;
    } catch (IOException | RuntimeException e) {
      all.close();
      throw e;
    }
  }

  public List<Table> list() {
    return tables;
  }

  private void add(Table table, int depth) throws IOException {
    String magic;
    try (InputStream in = Files.newInputStream(table.file)) {
      magic = HexFormat.of().formatHex(in.readNBytes(4));
    }
    boolean zip = magic.equals("504b0304") || magic.equals("504b0506");
    if (magic.equals("d0cf11e0")) {
      Xls.read(table.file, partsOf(table));
      return;
    }
    if (!zip && !magic.startsWith("1f8b")) {
      addText(table);
      return;
    }
    if (depth == MOST_DEPTH) {
      throw UnreadableFile.invalid(TEXTS.text("tables.tooDeep", MOST_DEPTH));
    }
    try {
      if (zip) {
        addZip(table, depth);
      } else {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(table.file), 1 << 16)) {
          add(new Table(table.name, unpack(in)), depth + 1);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw UnreadableFile.invalid(TEXTS.text("tables.damaged"));
    }
  }

  /** An archive may hold pages and settings beside its readings. Those are passed over later. */
  private void addText(Table table) throws IOException {
    TextFile text = new TextFile(table);
    String start = text.start();
    String refusal = "";
    try {
      if (JsonTree.begins(start)) {
        if (JsonTables.read(text, partsOf(table))) {
          return;
        }
        refusal = "json.noRecords";
      } else if (MARKUP.matcher(start).lookingAt()) {
        refusal = "tables.markup";
      } else if (SolarLog.begins(start)) {
        SolarLog.read(text, partsOf(table));
        return;
      }
    } catch (UnreadableFile unreadable) {
      throw unreadable.in(table);
    }
    if (!refusal.isEmpty() && table.name.isEmpty()) {
      throw UnreadableFile.invalid(TEXTS.text(refusal));
    }
    tables.add(table);
  }

  private void addZip(Table table, int depth) throws IOException {
    // Any bytes are a name in this character set, and names that are marked as UTF-8 stay so.
    try (ZipFile zip = new ZipFile(table.file.toFile(), StandardCharsets.ISO_8859_1)) {
      files += zip.size();
      if (files > MOST_FILES) {
        throw UnreadableFile.tooLarge(TEXTS.text("tables.tooMany", MOST_FILES));
      }
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(Tables::isWanted)
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      checkSize(
          bytes
              + entries.stream()
                  .mapToLong(
                      entry -> Math.min(MOST_UNPACKED_BYTES + 1, Math.max(0, entry.getSize())))
                  .sum());
      if (zip.getEntry("xl/workbook.xml") != null) {
        Xlsx.read(table.file, zip, this::count, partsOf(table));
        return;
      }
      ZipEntry content = zip.getEntry("content.xml");
      if (content != null && zip.getEntry("META-INF/manifest.xml") != null) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(content), new CRC32())) {
          Ods.read(in, this::count, partsOf(table));
          checkSum(content, in);
        }
        return;
      }
      if (zip.getEntry("mimetype") != null || zip.getEntry("xl/workbook.bin") != null) {
        throw UnreadableFile.invalid(TEXTS.text("tables.otherWorkbook"));
      }
      for (ZipEntry entry : entries) {
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          Path file = unpack(in);
          checkSum(entry, in);
          add(new Table(within(table, entry.getName()), file), depth + 1);
        }
      }
    }
  }

  /** Java's reader does not compare them, and a damaged file would give other digits. */
  static void checkSum(ZipEntry entry, CheckedInputStream read) throws ZipException {
    if (read.getChecksum().getValue() != entry.getCrc()) {
      throw new ZipException("Wrong checksum");
    }
  }

  /** Not a folder, and nothing that an operating system hides in one. */
  private static boolean isWanted(ZipEntry entry) {
    return !entry.isDirectory()
        && !entry.getName().matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db)");
  }

  private static String within(Table outer, String name) {
    return outer.name.isEmpty() || name.isEmpty() ? outer.name + name : outer.name + "/" + name;
  }

  private Path unpack(InputStream in) throws IOException {
    try {
      Spool spool = Spool.of(in, size -> checkSize(bytes + size));
      unpacked.add(spool);
      count(Files.size(spool.file()));
      return spool.file();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private TableWriter.Target partsOf(Table outer) {
    return (name, content) -> {
      if (tables.size() >= MOST_FILES) {
        throw UnreadableFile.tooLarge(TEXTS.text("tables.tooMany", MOST_FILES));
      }
      Path file = unpack(InputStream.nullInputStream());
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
        TableWriter writer = new TableWriter(out, this::count);
        content.writeTo(writer);
        tables.add(writer.table(within(outer, name), file));
      }
    };
  }

  private void count(long moreBytes) {
    bytes += moreBytes;
    checkSize(bytes);
  }

  private void checkSize(long total) {
    if (total > mostBytes) {
      throw UnreadableFile.tooLarge(
          TEXTS.text("tables.tooLarge", MOST_UNPACKED_BYTES >> 30, MOST_PACKING));
    }
  }

  @Override
  public void close() {
    unpacked.forEach(Spool::close);
  }
}
