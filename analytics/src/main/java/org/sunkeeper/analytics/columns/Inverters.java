package org.sunkeeper.analytics.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.readings.FileColumn;

/**
 * Which of a file's columns repeat for each inverter.
 *
 * @param columns by each inverter's name in the file, in the file's order
 * @param shared those of no inverter
 */
record Inverters(Map<String, List<Column>> columns, List<Column> shared) {
  /** "inv07" in "inv07.i5", and "WR 1.2" in "WR 1.2 Pac". */
  private static final Pattern NUMBERED =
      Pattern.compile("(?s)(\\D{1,40}?)(\\d{1,12}(?:[.-]\\d{1,4}(?=[ _.:/-]+\\p{L}))?)(\\D.*)?");

  /**
   * One column, or one device's rows of it.
   *
   * @param own its title without the inverter's name
   */
  record Column(FilePreview.Column column, FileColumn source, String own) {
    /** The same for all strings of all inverters. */
    String family() {
      return own.replaceAll("\\d+", "#");
    }
  }

  static Inverters in(FilePreview preview) {
    Map<String, List<Column>> columns = new LinkedHashMap<>();
    if (!preview.devices().isEmpty()) {
      preview
          .devices()
          .forEach(
              device ->
                  columns.put(
                      device,
                      preview.columns().stream()
                          .map(
                              one ->
                                  new Column(
                                      one,
                                      new FileColumn(one.title(), preview.deviceColumn(), device),
                                      one.title()))
                          .toList()));
      return new Inverters(columns, List.of());
    }
    String stem = stem(preview);
    List<Column> shared = new ArrayList<>();
    for (FilePreview.Column one : preview.columns()) {
      Matcher title = NUMBERED.matcher(one.title());
      FileColumn source = FileColumn.named(one.title());
      if (title.matches() && title.group(1).equals(stem)) {
        columns
            .computeIfAbsent((stem + title.group(2)).strip(), name -> new ArrayList<>())
            .add(new Column(one, source, Objects.requireNonNullElse(title.group(3), "")));
      } else {
        shared.add(new Column(one, source, one.title()));
      }
    }
    return new Inverters(columns, shared);
  }

  /**
   * What stands before the inverters' numbers: a word for them, or a name that says nothing and has
   * several columns.
   */
  private static String stem(FilePreview preview) {
    return preview.columns().stream()
        .map(one -> NUMBERED.matcher(one.title()))
        .filter(Matcher::matches)
        .collect(Collectors.groupingBy(title -> title.group(1), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .filter(
            alike -> {
              Title stem = Title.of(List.of(alike.getKey() + "1"));
              long numbers =
                  alike.getValue().stream().map(title -> title.group(2)).distinct().count();
              return numbers > 1
                  && Set.of(Concept.INVERTER, Concept.AC).containsAll(stem.concepts())
                  && (stem.says(Concept.INVERTER)
                      || (stem.concepts().isEmpty() && alike.getValue().size() >= 2 * numbers));
            })
        .max(Comparator.comparing(alike -> alike.getValue().size()))
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
