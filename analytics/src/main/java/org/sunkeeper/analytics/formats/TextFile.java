package org.sunkeeper.analytics.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;

/** A delimited text file in whatever encoding it was saved in. It can be read more than once. */
@Internal
public final class TextFile {
  private static final Bundle TEXTS = Bundle.beside(TextFile.class);
  public static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  public static final int LONGEST_ROW_CHARS = 1 << 20;

  private static final int SNIFFED_BYTES = 1 << 16;
  private static final Pattern EDGE_SPACE =
      Pattern.compile("^[\\s\\h\\uFEFF]++|(?<![\\s\\h])[\\s\\h]++$");

  private final Path path;
  private final Charset charset;

  /** A row that has something in it, with its cells trimmed. */
  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether it has values to the right of the header, so that its cells may have shifted. */
    public boolean overflows(Row header) {
      return IntStream.range(header.cells.size(), cells.size()).anyMatch(at -> !cell(at).isEmpty());
    }
  }

  public TextFile(Path path) throws IOException {
    this.path = path;
    try (InputStream in = Files.newInputStream(path)) {
      charset = charsetOf(in.readNBytes(SNIFFED_BYTES));
    }
  }

  /** Hands over rows for as long as the reader returns true. */
  public void read(char separator, Predicate<Row> reader, IntConsumer percentDone)
      throws IOException {
    int line = 0;
    try (SeekableByteChannel channel = Files.newByteChannel(path);
        CsvReader<CsvRecord> csv = open(channel, separator)) {
      int records = 0;
      int percent = 0;
      for (CsvRecord record : csv) {
        line = (int) record.getStartingLineNumber();
        String[] cells = new String[record.getFieldCount()];
        boolean empty = true;
        for (int at = 0; at < cells.length; at++) {
          cells[at] = trim(record.getField(at));
          empty &= cells[at].isEmpty();
        }
        if (!empty && !reader.test(new Row(line, Arrays.asList(cells)))) {
          return;
        }
        if (++records % 1024 == 0 && 100 * channel.position() / channel.size() > percent) {
          percent = (int) (100 * channel.position() / channel.size());
          percentDone.accept(percent);
        }
      }
    } catch (CsvParseException e) {
      throw UnreadableFile.invalid(TEXTS.text("text.endlessRow", line, LONGEST_ROW_CHARS));
    }
  }

  private CsvReader<CsvRecord> open(SeekableByteChannel channel, char separator)
      throws IOException {
    Reader text =
        new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), charset));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(LONGEST_ROW_CHARS)
        .ofCsvRecord(text);
  }

  private static String trim(String cell) {
    boolean plain =
        cell.isEmpty()
            || (Character.isLetterOrDigit(cell.charAt(cell.length() - 1))
                && cell.charAt(0) > ' '
                && cell.charAt(0) < 127);
    if (plain) {
      return cell;
    }
    // A quote after a space is not one to the CSV reader, but it was meant as one.
    String trimmed = EDGE_SPACE.matcher(cell).replaceAll("");
    boolean quoted = trimmed.length() > 1 && trimmed.startsWith("\"") && trimmed.endsWith("\"");
    return quoted ? trimmed.substring(1, trimmed.length() - 1) : trimmed;
  }

  private static Charset charsetOf(byte[] head) {
    String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (magic.equals("d0cf11e0")) {
      throw UnreadableFile.invalid(TEXTS.text("text.oldWorkbook"));
    }
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName(magic.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    }
    if (magic.startsWith("fffe") || magic.matches("(?!00)..00(?!00)..00")) {
      return StandardCharsets.UTF_16LE;
    }
    if (magic.startsWith("feff") || magic.matches("00(?!00)..00(?!00)..")) {
      return StandardCharsets.UTF_16BE;
    }
    boolean utf8 =
        !UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
            .isError();
    return utf8 ? UTF_8 : Charset.forName("windows-1252");
  }
}
