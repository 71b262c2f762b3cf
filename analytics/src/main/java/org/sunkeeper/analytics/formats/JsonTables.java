package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;

/** Joins the lists of a JSON file by their times, into a table with a column for each field. */
final class JsonTables {
  private static final Bundle TEXTS = Bundle.beside(JsonTables.class);
  static final int LONGEST_NAME = 200;
  private static final int MOST_COLUMNS = 1000;
  private static final int HEAD_RECORDS = 50;
  private static final String VALUE = "value";
  private static final List<String> UNIT_FIELDS =
      List.of(
          "unit", "Unit", "units", "uom", "unit_of_measurement", "attributes.unit_of_measurement");

  private final List<String> timeTitles;
  private final Map<Key, Column> columns = new LinkedHashMap<>();
  private final Map<Moment, Integer> rows = new LinkedHashMap<>();

  /** Lists of one label, such as a list for each day, go on in the same columns. */
  private record Key(List<String> label, String field) {}

  /** A time may come again within a list: for another device, or when summer time ends. */
  private record Moment(List<String> time, int turn) {}

  private static final class Column {
    final JsonPlace place;
    final Map<Integer, Object> values = new HashMap<>();
    final Map<Integer, String> units = new HashMap<>();

    Column(JsonPlace place) {
      this.place = place;
    }
  }

  private JsonTables(List<String> timeTitles) {
    this.timeTitles = timeTitles;
  }

  /** False if the file holds no timed values. Lists that spell their times alike share a table. */
  static boolean read(TextFile file, TableWriter.Target target) throws IOException {
    Map<List<?>, JsonTables> tables = new LinkedHashMap<>();
    for (JsonSeries series : JsonSeries.in(JsonTree.read(file))) {
      List<Map<String, Object>> head =
          IntStream.range(0, Math.min(HEAD_RECORDS, series.size()))
              .mapToObj(at -> record(series, at))
              .toList();
      List<String> fields =
          head.stream()
              .flatMap(record -> record.keySet().stream())
              .distinct()
              .limit(MOST_COLUMNS)
              .toList();
      TimeColumns.find(
              new TextFile.Row(0, fields),
              head.stream().map(record -> new TextFile.Row(0, cells(record, fields))).toList(),
              Set.of())
          .ifPresent(
              time -> {
                List<String> ofTime = time.columns().stream().map(fields::get).toList();
                String zone = series.place().zone();
                tables
                    .computeIfAbsent(
                        List.of(time.spelling(), ofTime.size(), zone),
                        key ->
                            new JsonTables(
                                ofTime.stream()
                                    .map(
                                        title -> zone.isEmpty() ? title : title + " (" + zone + ")")
                                    .toList()))
                    .add(series, ofTime);
              });
    }
    // The longest is the one that the wizard shows.
    List<JsonTables> filled =
        tables.values().stream()
            .filter(table -> !table.columns.isEmpty())
            .sorted(Collections.reverseOrder(Comparator.comparing(table -> table.rows.size())))
            .toList();
    for (JsonTables table : filled) {
      target.add(
          filled.size() == 1 ? "" : table.columns.values().iterator().next().place.key(),
          table::write);
    }
    return !filled.isEmpty();
  }

  /** A bare clock gets the date that stands around its list. */
  private static Map<String, Object> record(JsonSeries series, int at) {
    Map<String, Object> record = series.records().apply(at);
    String date = series.place().date();
    if (!date.isEmpty()
        && record.values().stream().noneMatch(value -> Stamp.parse(text(value)).isPresent())) {
      record.replaceAll(
          (field, value) -> Stamp.isTimeAlone(text(value)) ? date + " " + value : value);
    }
    return record;
  }

  private static List<String> cells(Map<String, Object> record, List<String> fields) {
    return fields.stream().map(field -> text(record.getOrDefault(field, ""))).toList();
  }

  static String text(Object value) {
    return value instanceof Double number
            && Double.isFinite(number)
            && Math.abs(number) >= 1e7
            && Math.abs(number) < 1e19
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString().strip();
  }

  private void add(JsonSeries series, List<String> ofTime) {
    JsonPlace place = series.place();
    List<String> label = place.label();
    Map<List<String>, Integer> turns = new HashMap<>();
    for (int at = 0; at < series.size(); at++) {
      Map<String, Object> record = record(series, at);
      List<String> time = cells(record, ofTime);
      Moment moment = new Moment(time, turns.merge(time, 1, Integer::sum));
      record.keySet().removeAll(Set.copyOf(ofTime));
      for (Map.Entry<String, Object> field : record.entrySet()) {
        Column column =
            columns.computeIfAbsent(new Key(label, field.getKey()), key -> new Column(place));
        if (columns.size() > MOST_COLUMNS) {
          throw UnreadableFile.tooLarge(TEXTS.text("json.tooWide", MOST_COLUMNS));
        }
        int row = rows.computeIfAbsent(moment, key -> rows.size());
        Object earlier = column.values.putIfAbsent(row, field.getValue());
        if (earlier != null && !earlier.equals(field.getValue())) {
          // A row of its own, so that the import sees the clash.
          row = rows.computeIfAbsent(new Moment(time, -rows.size()), key -> rows.size());
          column.values.put(row, field.getValue());
        }
        String unit = unit(field.getKey(), record, place);
        if (!unit.isEmpty()) {
          column.units.put(row, unit);
        }
      }
    }
  }

  /** The record's own, or else the one beside the list. */
  private static String unit(String field, Map<String, Object> record, JsonPlace place) {
    String stated = place.units().get(field.isEmpty() ? place.key() : field);
    if (stated != null) {
      return stated;
    }
    String prefix = field.substring(0, field.lastIndexOf('.') + 1);
    String unit = place.units().getOrDefault("", "");
    for (String key : UNIT_FIELDS) {
      if (record.get(prefix.isEmpty() ? key : prefix + key) instanceof String own
          && Measure.isUnit(own)) {
        unit = own;
      }
    }
    return !unit.isEmpty() && isMain(field, prefix, record) ? unit : "";
  }

  /** A unit that is stated for no field is that of the value, or of the only number. */
  private static boolean isMain(String field, String prefix, Map<String, Object> record) {
    return field.isEmpty()
        || field.regionMatches(true, prefix.length(), VALUE, 0, VALUE.length())
        || field.equals("state")
        || record.entrySet().stream()
            .allMatch(
                other -> other.getKey().equals(field) == Measure.isNumber(text(other.getValue())));
  }

  private void write(TableWriter table) throws IOException {
    List<Key> keys = List.copyOf(columns.keySet());
    List<String> first = keys.stream().map(key -> names(key, keys).get(0)).toList();
    List<TableWriter.Title> titles = new ArrayList<>();
    Set<Column> mixed = new LinkedHashSet<>();
    columns.forEach(
        (key, column) -> {
          Set<String> units = Set.copyOf(column.units.values());
          if (units.size() > 1) {
            mixed.add(column);
          }
          List<String> names = names(key, keys);
          titles.add(
              new TableWriter.Title(
                  Stream.concat(
                          names.stream().limit(1),
                          names.stream().filter(name -> !first.contains(name)))
                      .toList(),
                  units.size() == 1 ? units.iterator().next() : ""));
        });
    table.titles(timeTitles, titles);
    for (Map.Entry<Moment, Integer> row : rows.entrySet()) {
      List<String> cells = new ArrayList<>();
      row.getKey().time.forEach(cell -> cells.add(TableWriter.text(cell)));
      for (Column column : columns.values()) {
        Object value = column.values.getOrDefault(row.getValue(), "");
        String cell = value instanceof Double number ? TableWriter.number(number) : text(value);
        String unit =
            mixed.contains(column) && Measure.isNumber(cell)
                ? column.units.get(row.getValue())
                : null;
        cells.add(
            unit != null
                ? TableWriter.text(cell + " " + unit)
                : value instanceof Number ? cell : TableWriter.text(cell));
      }
      table.row(row.getValue() + 1, cells);
    }
  }

  /**
   * A field goes by its own name where that is clear, and else by its list's name before it. The
   * other names hold too, so that a sensor finds it in a file with more or fewer lists.
   */
  private List<String> names(Key key, List<Key> all) {
    JsonPlace place = Objects.requireNonNull(columns.get(key)).place;
    String field = key.field;
    String nearest = key.label.isEmpty() ? "" : key.label.get(key.label.size() - 1);
    List<String> own =
        field.isEmpty()
            ? List.of(nearest, place.key(), VALUE)
            : List.of(
                field, field.replaceFirst("(?i)\\.value$", "").replaceFirst(".*\\.(?=\\D)", ""));
    String brief = joined(List.of(nearest, field));
    List<String> telling =
        key.label.stream()
            .filter(part -> !all.stream().allMatch(other -> other.label.contains(part)))
            .toList();
    String qualified =
        telling.isEmpty()
            ? brief
            : joined(Stream.concat(telling.stream(), Stream.of(field)).toList());
    boolean shared =
        all.stream().anyMatch(other -> !other.equals(key) && other.field.equals(field));
    return Stream.of(
            shared ? List.of(qualified) : List.<String>of(), own, List.of(brief, qualified))
        .flatMap(List::stream)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static String joined(List<String> parts) {
    return String.join(".", parts.stream().filter(part -> !part.isEmpty()).toList());
  }
}
