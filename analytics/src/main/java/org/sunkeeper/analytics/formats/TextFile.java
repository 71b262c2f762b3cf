package org.sunkeeper.analytics.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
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

  private final Tables.Table table;
  private final List<Charset> charsets;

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

  public TextFile(Tables.Table table) throws IOException {
    this.table = table;
    try (InputStream in = Files.newInputStream(table.file())) {
      charsets = Encodings.of(in.readNBytes(SNIFFED_BYTES));
    }
  }

  private TextFile(Tables.Table table, Charset charset) {
    this.table = table;
    charsets = List.of(charset);
  }

  Tables.Table table() {
    return table;
  }

  /** The file in each encoding that it can be in, the likeliest first. */
  public List<TextFile> inEachEncoding() {
    return charsets.stream().map(charset -> new TextFile(table, charset)).toList();
  }

  /** Enough of its first characters to tell its format. */
  String start() throws IOException {
    try (Reader text = open()) {
      char[] start = new char[4096];
      return new String(start, 0, Math.max(0, text.read(start)));
    }
  }

  Reader open() throws IOException {
    return decode(Files.newInputStream(table.file()));
  }

  private Reader decode(InputStream bytes) throws IOException {
    Reader text = new BufferedReader(new InputStreamReader(bytes, charsets.get(0)));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  /** Hands over rows for as long as the reader returns true. */
  public void read(char separator, Predicate<Row> reader, IntConsumer percentDone)
      throws IOException {
    int line = 0;
    try (SeekableByteChannel channel = Files.newByteChannel(table.file());
        CsvReader<CsvRecord> csv = open(channel, separator)) {
      int records = 0;
      int percent = 0;
      for (CsvRecord record : csv) {
        line = (int) record.getStartingLineNumber() - table.addedLines();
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
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(LONGEST_ROW_CHARS)
        .ofCsvRecord(decode(Channels.newInputStream(channel)));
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
}
