package org.sunkeeper.analytics.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the objects around a JSON list say about it.
 *
 * @param path the keys that lead to it, without those that are dates
 * @param names the values of fields such as "name" or "type" on the way
 * @param units by field, and under the empty name the one that is stated for no field
 * @param titles those of its rows' cells, from a field such as "columns"
 * @param date the day on which its bare clocks lie, or empty
 * @param zone the offset that its times are stated to have, or empty
 * @param axis lists of times, for the lists of values beside them
 */
record JsonPlace(
    List<String> path,
    List<String> names,
    Map<String, String> units,
    List<String> titles,
    String date,
    String zone,
    Map<String, List<?>> axis) {
  static final JsonPlace ROOT =
      new JsonPlace(List.of(), List.of(), Map.of(), List.of(), "", "", Map.of());
  private static final Pattern UNIT =
      Pattern.compile("(?i)units?|uom|unit_?of_?measure(ment)?|einheit");

  private static final int MOST_NOTES = 300;
  private static final int MOST_OF_A_KIND = 8;
  private static final Pattern UNITS = Pattern.compile("(?i).*units?");
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(entity|device|sensor|meter|inverter|channel)?_?(name|id|sn|type)?|label|title|target|key|code|variable|metric|serial_?(number)?");
  private static final Pattern TITLES =
      Pattern.compile("(?i)columns?(_?names)?|headers?|fields|keys");
  private static final Pattern ZONE = Pattern.compile("(?i)time_?zone|tz|zone");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)values|data(_?points|sets)?|items|results?|records|rows|points|series|list|readings|body|payload");

  JsonPlace under(String key) {
    boolean day = JsonSeries.isDate(key);
    return new JsonPlace(
        day ? path : with(path, key), names, units, titles, day ? key : date, zone, axis);
  }

  /** Within an object, whose other fields speak about the lists in it. */
  JsonPlace within(Map<?, ?> object) {
    List<String> moreNames = names;
    Map<String, String> moreUnits = new LinkedHashMap<>(units);
    List<String> newTitles = titles;
    String newDate = date;
    String newZone = zone;
    Map<String, List<?>> newAxis = new LinkedHashMap<>();
    for (Map.Entry<?, ?> field : object.entrySet().stream().limit(MOST_NOTES).toList()) {
      String key = field.getKey().toString();
      if (field.getValue() instanceof Map<?, ?> inner) {
        inner.entrySet().stream()
            .limit(MOST_NOTES)
            .filter(one -> one.getValue() instanceof String)
            .forEach(
                one -> {
                  if (UNITS.matcher(key).matches() && moreUnits.size() < MOST_NOTES) {
                    moreUnits.put(one.getKey().toString(), one.getValue().toString());
                  } else if (key.matches("(?i)meta(data)?|head(er)?|info")
                      && UNIT.matcher(one.getKey().toString()).matches()) {
                    moreUnits.put("", one.getValue().toString());
                  }
                });
      } else if (field.getValue() instanceof List<?> list) {
        if (newAxis.size() < MOST_OF_A_KIND && JsonSeries.holdsTimes(key, list)) {
          newAxis.put(key, list);
        } else if (TITLES.matcher(key).matches()
            && list.stream().allMatch(String.class::isInstance)) {
          newTitles = list.stream().map(Object::toString).toList();
        }
      } else {
        String value = field.getValue().toString();
        if (UNIT.matcher(key).matches() && Measure.isUnit(value)) {
          moreUnits.put("", value);
        } else if (ZONE.matcher(key).matches()) {
          newZone =
              value.matches("(?i)(etc/)?utc|gmt|z")
                  ? "UTC"
                  : value.matches("(UTC|GMT)?[-+][\\d:]+")
                      ? "UTC" + value.replaceFirst("UTC|GMT", "")
                      : "";
        } else if (key.matches("(?i)date|day|datum") && JsonSeries.isDate(value)) {
          newDate = value;
        } else if ((NAME.matcher(key).matches() || key.equalsIgnoreCase("unit"))
            && !value.isEmpty()
            && moreNames.size() < MOST_OF_A_KIND) {
          moreNames = with(moreNames, value);
        }
      }
    }
    return new JsonPlace(
        path,
        moreNames,
        moreUnits,
        newTitles,
        newDate,
        newZone,
        newAxis.isEmpty() ? axis : newAxis);
  }

  /** The key that holds the list, or empty. */
  String key() {
    return path.isEmpty() ? "" : path.get(path.size() - 1);
  }

  /** All that tells this list from the file's others, the nearest last. */
  List<String> label() {
    return Stream.concat(
            path.stream().filter(key -> !FILLER.matcher(key).matches()), names.stream())
        .toList();
  }

  private static List<String> with(List<String> list, String more) {
    return Stream.concat(
            list.stream(), Stream.of(more.length() > 100 ? more.substring(0, 100) : more))
        .toList();
  }
}
