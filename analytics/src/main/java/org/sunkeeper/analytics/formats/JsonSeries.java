package org.sunkeeper.analytics.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.text.Bundle;

/**
 * One list of timed values in a JSON file, in whichever shape it was written.
 *
 * @param records makes each as flat fields. A bare value has the empty name
 */
record JsonSeries(JsonPlace place, int size, IntFunction<Map<String, Object>> records) {
  private static final Bundle TEXTS = Bundle.beside(JsonSeries.class);
  private static final int MOST_SERIES = 5000;
  private static final int LOOKED_AT = 5;
  private static final String TIME = "time";

  static List<JsonSeries> in(List<Object> documents) {
    List<JsonSeries> found = new ArrayList<>();
    find(documents, JsonPlace.ROOT, found);
    return found;
  }

  /** The innermost lists win, since a list of devices may have times of its own. */
  private static void find(Object node, JsonPlace place, List<JsonSeries> found) {
    int before = found.size();
    if (node instanceof Map<?, ?> object) {
      if (object.values().stream().anyMatch(JsonSeries::isNested)) {
        JsonPlace within = place.within(object);
        object.forEach((key, value) -> find(value, within.under(key.toString()), found));
      }
      if (found.size() == before && isKeyedByTime(object)) {
        List<? extends Map.Entry<?, ?>> entries = List.copyOf(object.entrySet());
        add(
            found,
            place.within(object),
            entries.stream().filter(entry -> isTime(TIME, entry.getKey())).toList());
      }
    } else if (node instanceof List<?> list && !list.isEmpty()) {
      for (Object item : list) {
        if (item instanceof List<?> row && row.size() == place.titles().size()) {
          continue;
        }
        // In a list of lists of records, each one's first record says whose it is.
        boolean named =
            item instanceof List<?> inner && !inner.isEmpty() && inner.get(0) instanceof Map;
        find(item, named ? place.within((Map<?, ?>) ((List<?>) item).get(0)) : place, found);
      }
      if (found.size() == before) {
        ofList(list, place, found);
      } else if (list.size()
              > found.subList(before, found.size()).stream().mapToInt(JsonSeries::size).sum()
          && list.stream().allMatch(Map.class::isInstance)) {
        // A few timed events within many records do not make those a mere wrapping.
        ofList(list.stream().map(JsonSeries::withoutLists).toList(), place, found);
      }
    }
    if (found.size() > MOST_SERIES) {
      throw UnreadableFile.tooLarge(TEXTS.text("json.tooManyLists", MOST_SERIES));
    }
  }

  private static Map<?, ?> withoutLists(Object record) {
    Map<?, ?> fields = new LinkedHashMap<>((Map<?, ?>) record);
    fields.values().removeIf(List.class::isInstance);
    return fields;
  }

  private static void add(
      List<JsonSeries> found, JsonPlace place, List<? extends Map.Entry<?, ?>> byTime) {
    found.add(
        new JsonSeries(
            place,
            byTime.size(),
            at ->
                flat(
                    Map.of(TIME, byTime.get(at).getKey()),
                    byTime.get(at).getValue(),
                    place.titles())));
  }

  private static void ofList(List<?> list, JsonPlace place, List<JsonSeries> found) {
    Object last = list.get(list.size() - 1);
    if (last instanceof List<?> row && looksAt(list).stream().anyMatch(item -> timeAt(item) >= 0)) {
      boolean headed =
          timeAt(list.get(0)) < 0
              && list.get(0) instanceof List<?> first
              && first.stream().allMatch(String.class::isInstance);
      List<?> rows = headed ? list.subList(1, list.size()) : list;
      List<?> stated = headed ? (List<?>) list.get(0) : place.titles();
      int time = looksAt(list).stream().mapToInt(JsonSeries::timeAt).max().orElseThrow();
      List<?> titles =
          headed || stated.size() == row.size()
              ? stated
              : IntStream.range(0, Math.max(row.size(), time + 1))
                  .mapToObj(
                      at ->
                          at == time
                              ? TIME
                              : row.size() == 2 ? "" : "#" + (at < time ? at + 2 : at + 1))
                  .toList();
      found.add(new JsonSeries(place, rows.size(), at -> flat(Map.of(), rows.get(at), titles)));
    } else if (looksAt(list).stream()
        .anyMatch(item -> item instanceof Map && hasTime(item, place))) {
      found.add(new JsonSeries(place, list.size(), at -> flat(Map.of(), list.get(at), List.of())));
    } else if (!place.axis().isEmpty()
        && !place.axis().containsKey(place.key())
        && !list.equals(place.titles())
        && place.axis().values().stream().allMatch(times -> times.size() == list.size())) {
      found.add(
          new JsonSeries(
              place,
              list.size(),
              at -> {
                Map<String, Object> times = new LinkedHashMap<>();
                place.axis().forEach((key, values) -> times.put(timeKey(key), values.get(at)));
                return flat(times, list.get(at), place.titles());
              }));
    }
  }

  private static Map<String, Object> flat(Map<String, ?> start, Object item, List<?> titles) {
    Map<String, Object> fields = new LinkedHashMap<>(start);
    if (item instanceof List<?> cells) {
      for (int at = 0; at < cells.size(); at++) {
        flatten(
            at < titles.size() ? titles.get(at).toString() : "#" + (start.size() + at + 1),
            cells.get(at),
            fields);
      }
    } else {
      flatten("", item, fields);
    }
    return fields;
  }

  private static void flatten(String name, Object node, Map<String, Object> fields) {
    String prefix = name.isEmpty() ? "" : name + ".";
    if (prefix.length() > JsonTables.LONGEST_NAME) {
      return;
    }
    if (node instanceof Map<?, ?> object) {
      object.forEach(
          (key, value) -> flatten(prefix + timeKey(key.toString(), value), value, fields));
    } else if (node instanceof List<?> list) {
      IntStream.range(0, list.size())
          .forEach(at -> flatten(prefix + (at + 1), list.get(at), fields));
    } else {
      fields.putIfAbsent(name, node);
    }
  }

  /** A chart's data calls its times x or labels. */
  private static String timeKey(String key) {
    return key.equals("x")
            || key.equals("labels")
            || key.equals("index")
            || key.equals("categories")
        ? TIME
        : key;
  }

  private static String timeKey(String key, Object value) {
    return key.equals("x") && isTime(TIME, value) ? TIME : key;
  }

  static boolean holdsTimes(String key, List<?> list) {
    return !list.isEmpty() && looksAt(list).stream().allMatch(item -> isTime(timeKey(key), item));
  }

  static boolean isDate(String text) {
    return Stamp.parse(text).filter(Stamp::dateAlone).isPresent();
  }

  private static boolean isKeyedByTime(Map<?, ?> object) {
    return !object.isEmpty()
        && 2 * object.keySet().stream().limit(20).filter(key -> isTime(TIME, key)).count()
            > Math.min(20, object.size());
  }

  private static boolean hasTime(Object record, JsonPlace place) {
    return flat(Map.of(), record, List.of()).entrySet().stream()
        .anyMatch(
            field ->
                field.getKey().equalsIgnoreCase("year")
                    || (isTime(field.getKey(), field.getValue())
                        && !(place.date().isEmpty()
                            && Stamp.isTimeAlone(field.getValue().toString()))));
  }

  /** Which cell of a row is its time, or -1. */
  private static int timeAt(Object row) {
    return row instanceof List<?> cells && cells.size() > 1
        ? IntStream.of(0, 1, cells.size() - 1)
            .filter(at -> isTime(TIME, cells.get(at)))
            .findFirst()
            .orElse(-1)
        : -1;
  }

  private static boolean isTime(String key, Object value) {
    return !isNested(value) && TimeColumns.isTime(key, JsonTables.text(value));
  }

  private static boolean isNested(Object node) {
    return node instanceof Map || node instanceof List;
  }

  private static List<?> looksAt(List<?> list) {
    return list.subList(0, Math.min(LOOKED_AT, list.size()));
  }
}
