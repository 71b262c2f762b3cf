package org.sunkeeper.analytics.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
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
 * The tables in an upload, each as a text file: itself, an archive's files, or a workbook's sheets.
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

  private final List<Table> tables = new ArrayList<>();
  private final List<Spool> unpacked = new ArrayList<>();
  private final long mostBytes;
  private long bytes;

  /** The name is empty for the upload itself. */
  public record Table(String name, Path file) {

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
    if (!zip && !magic.startsWith("1f8b")) {
      tables.add(table);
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

  private void addZip(Table table, int depth) throws IOException {
    // Any bytes are a name in this character set, and names that are marked as UTF-8 stay so.
    try (ZipFile zip = new ZipFile(table.file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (unpacked.size() + zip.size() > MOST_FILES) {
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
        Workbook.check(zip, this::count);
        Workbook.read(
            table.file, (sheet, text) -> tables.add(new Table(within(table, sheet), spool(text))));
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
    return outer.name.isEmpty() ? name : outer.name + "/" + name;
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

  private Path spool(Workbook.Text text) throws IOException {
    Path file = unpack(InputStream.nullInputStream());
    try (Writer out = Files.newBufferedWriter(file)) {
      text.writeTo(out, this::count);
    }
    return file;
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
