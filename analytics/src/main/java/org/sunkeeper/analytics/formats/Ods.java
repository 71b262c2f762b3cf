package org.sunkeeper.analytics.formats;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sunkeeper.analytics.text.Bundle;

/**
 * The visible sheets of an OpenDocument spreadsheet, read as a stream. The libraries for the format
 * hold the whole document in memory.
 */
final class Ods {
  private static final Bundle TEXTS = Bundle.beside(Ods.class);
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
  private static final String CALC =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int MOST_DEPTH = 64;
  private static final int MOST_STYLES = 100_000;
  private static final CellFormat CLOCK = new CellFormat(false, true);

  private final XMLStreamReader xml;
  private final Set<String> hiddenStyles = new HashSet<>();
  private boolean from1904;
  private int depth;

  /** The parser holds a tag or a comment whole, so that is bounded here. */
  private long bytesOfEvent;

  private Ods(InputStream content, LongConsumer unpacked) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml =
        factory.createXMLStreamReader(
            new FilterInputStream(content) {
              @Override
              public int read(byte[] buffer, int from, int length) throws IOException {
                int read = super.read(buffer, from, length);
                unpacked.accept(Math.max(0, read));
                bytesOfEvent += read;
                require(bytesOfEvent <= 4L * TextFile.LONGEST_ROW_CHARS);
                return read;
              }
            });
  }

  static void read(InputStream content, LongConsumer unpacked, TableWriter.Target sheets) {
    try {
      new Ods(content, unpacked).read(sheets);
    } catch (UnreadableFile refusal) {
      throw refusal;
    } catch (XMLStreamException | IOException | RuntimeException e) {
      throw UnreadableFile.invalid(TEXTS.text("workbook.damaged"));
    }
  }

  private void read(TableWriter.Target sheets) throws XMLStreamException, IOException {
    String style = "";
    while (xml.hasNext()) {
      if (next() != START_ELEMENT) {
        continue;
      }
      if (is(STYLE, "style")) {
        style = attribute(STYLE, "name");
      } else if (is(STYLE, "table-properties") && attribute(TABLE, "display").equals("false")) {
        hiddenStyles.add(style);
        require(hiddenStyles.size() <= MOST_STYLES);
      } else if (is(TABLE, "null-date")) {
        from1904 = attribute(TABLE, "date-value").startsWith("1904");
      } else if (is(TABLE, "table") && !hiddenStyles.contains(attribute(TABLE, "style-name"))) {
        sheets.add(attribute(TABLE, "name"), this::readSheet);
      }
    }
  }

  private void readSheet(TableWriter table) throws IOException {
    table.countDaysFrom1904(from1904);
    long rows = 0;
    try {
      for (int level = depth; nextWithin(level); ) {
        if (is(TABLE, "table-row")) {
          int repeats = repeats("number-rows-repeated");
          List<String> cells = readRow();
          require(cells.isEmpty() || rows + repeats <= TableWriter.LAST_ROW);
          for (int copy = 1; copy <= repeats && !cells.isEmpty(); copy++) {
            table.row((int) (rows + copy), cells);
          }
          rows += repeats;
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Without its empty last cells, which a sheet repeats up to its edge. */
  private List<String> readRow() throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    long columns = 0;
    long chars = 0;
    for (int level = depth; nextWithin(level); ) {
      if (is(TABLE, "table-cell") || is(TABLE, "covered-table-cell")) {
        int repeats = repeats("number-columns-repeated");
        String cell = readCell();
        chars += (long) repeats * cell.length();
        if (!cell.isEmpty()) {
          require(columns + repeats <= MOST_COLUMNS && chars <= TextFile.LONGEST_ROW_CHARS);
          cells.addAll(Collections.nCopies((int) columns - cells.size(), ""));
          cells.addAll(Collections.nCopies(repeats, cell));
        }
        columns += repeats;
      }
    }
    return cells;
  }

  private String readCell() throws XMLStreamException {
    String type =
        attribute(CALC, "value-type").equals("error") ? "" : attribute(OFFICE, "value-type");
    String value =
        switch (type) {
          case "float", "percentage", "currency" ->
              TableWriter.number(Double.parseDouble(attribute(OFFICE, "value")));
          case "date" -> CLOCK.write(attribute(OFFICE, "date-value"));
          case "time" -> CLOCK.write(days(attribute(OFFICE, "time-value")), from1904);
          default -> TableWriter.text(attribute(OFFICE, "string-value"));
        };
    String shown = readText();
    return value.isEmpty() ? TableWriter.text(shown.strip()) : value;
  }

  private static double days(String duration) {
    return Duration.parse(duration.replaceFirst("(\\.\\d{9})\\d+", "$1")).toMillis() / 86_400e3;
  }

  /** Of the cell's own paragraphs, without its comments and drawings. */
  private String readText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int level = depth;
    boolean paragraph = false;
    while (depth >= level) {
      int event = next();
      if (event == START_ELEMENT) {
        paragraph = depth == level + 1 ? xml.getLocalName().equals("p") : paragraph;
        if (paragraph && xml.getLocalName().matches("p|s|tab|line-break")) {
          text.append(' ');
        }
      } else if (event == CHARACTERS && paragraph && depth > level) {
        text.append(xml.getText());
      }
      require(text.length() <= TextFile.LONGEST_ROW_CHARS);
    }
    return text.toString();
  }

  /** Goes to the next start of an element, unless the one at this level ends first. */
  private boolean nextWithin(int level) throws XMLStreamException {
    while (depth >= level) {
      if (next() == START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    bytesOfEvent = 0;
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    if (event == DTD) {
      throw UnreadableFile.invalid(TEXTS.text("ods.entities"));
    }
    require(depth <= MOST_DEPTH);
    return event;
  }

  private boolean is(String namespace, String name) {
    return name.equals(xml.getLocalName()) && namespace.equals(xml.getNamespaceURI());
  }

  private String attribute(String namespace, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
  }

  private int repeats(String name) {
    String written = attribute(TABLE, name);
    return written.isEmpty() ? 1 : Math.max(1, Integer.parseInt(written));
  }

  private static void require(boolean withinLimits) {
    if (!withinLimits) {
      throw UnreadableFile.tooLarge(
          TEXTS.text(
              "ods.tooLarge",
              TableWriter.LAST_ROW,
              MOST_COLUMNS,
              TextFile.LONGEST_ROW_CHARS,
              MOST_DEPTH));
    }
  }
}
