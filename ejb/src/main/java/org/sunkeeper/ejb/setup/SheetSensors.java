package org.sunkeeper.ejb.setup;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;

/**
 * A sheet's columns of sensors. A quantity may have several, which are titled alike or numbered.
 */
final class SheetSensors {
  private static final String STRING = "STRING_CURRENT";
  private static final int MOST_IN_A_RANGE = 64;

  /** A sensor's cell is its column in the logger's file, a semicolon or bar, and its unit. */
  private static final Pattern SENSOR = Pattern.compile("(?s)(.*?) ?[;|] ?([^;|]*)");

  /** As in inv07.i{1..8}. A leading zero gives the numbers' width. */
  private static final Pattern RANGE = Pattern.compile("\\{(\\d{1,4})\\.\\.(\\d{1,4})}");

  private final List<String> titles;
  private final Map<Integer, String> names = new TreeMap<>();

  /** One sensor. */
  record Cell(String title, Quantity quantity, boolean string, String column, String unit) {}

  SheetSensors(List<String> titles) {
    this.titles = titles;
    for (int at = 0; at < titles.size(); at++) {
      String letters = titles.get(at).replaceAll("[^\\p{L}]", "");
      int column = at;
      Stream.concat(Stream.of(STRING), Arrays.stream(Quantity.values()).map(Quantity::name))
          .filter(name -> name.replace("_", "").equalsIgnoreCase(letters))
          .forEach(name -> names.put(column, name));
    }
  }

  boolean has(int column) {
    return names.containsKey(column);
  }

  /** By quantity, and then in the sheet's order. */
  List<Cell> in(Sheet.Row row) {
    List<Cell> cells = new ArrayList<>();
    names.forEach(
        (at, name) -> {
          String text = row.cells().get(at);
          Matcher parts = SENSOR.matcher(text);
          boolean withUnit = parts.matches();
          Quantity quantity = name.equals(STRING) ? Quantity.DC_CURRENT : Quantity.valueOf(name);
          if (!text.isEmpty()) {
            expanded(withUnit ? parts.group(1) : text, row.line())
                .forEach(
                    column ->
                        cells.add(
                            new Cell(
                                titles.get(at),
                                quantity,
                                name.equals(STRING),
                                column,
                                withUnit ? parts.group(2) : quantity.units().get(0).symbol())));
          }
        });
    cells.sort(Comparator.comparing(Cell::quantity));
    return cells;
  }

  private static Stream<String> expanded(String column, int line) {
    Matcher range = RANGE.matcher(column);
    if (!range.find()) {
      return Stream.of(column);
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last < first || last - first >= MOST_IN_A_RANGE) {
      throw Refusal.invalid(
          Bundle.beside(SheetSensors.class)
              .text("sheet.range", line, Refusal.quote(range.group()), MOST_IN_A_RANGE));
    }
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            number ->
                column.substring(0, range.start())
                    + String.format(Locale.ROOT, "%0" + range.group(1).length() + "d", number)
                    + column.substring(range.end()));
  }

  /** A string is named as its column is. */
  static List<JsonObjectBuilder> documents(String owner, SiteSheet.Line line) {
    Set<String> endings = new HashSet<>();
    List<JsonObjectBuilder> sensors = new ArrayList<>();
    for (Cell cell : line.sensors()) {
      String ending =
          Keys.unused("-" + cell.quantity.name().toLowerCase(Locale.ROOT), endings::contains);
      endings.add(ending);
      sensors.add(
          JSON.createObjectBuilder()
              .add(
                  "key",
                  Fields.isKey(owner + ending) ? owner + ending : "line_" + line.number() + ending)
              .add("installation", owner)
              .add("quantity", cell.quantity.name())
              .add("column", cell.column)
              .add("unit", cell.unit)
              .add("string", cell.string ? cell.column : ""));
    }
    return sensors;
  }
}
