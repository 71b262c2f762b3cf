package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.text.Bundle;

/**
 * A Solar-Log's script of readings, with lines such as {@code m[mi++]="18.06.25
 * 12:00:00|2400;2500;9000;410"}. A bar stands before each inverter's values.
 */
final class SolarLog {
  private static final Bundle TEXTS = Bundle.beside(SolarLog.class);
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\b(m|da|mo|ye|dal)\\[(?:mi|dx|mx|yx|dxl)\\+\\+] ?= ?[\"'“„]([^\"'“”]*+)([\"'“”])?");
  private static final int HEAD_ENTRIES = 600;

  private SolarLog() {}

  /** Its kind is the name of the script's array, and says what span it is about. */
  private record Entry(
      int line, String kind, String time, List<List<String>> inverters, boolean whole) {
    List<Integer> shape() {
      return inverters.stream().map(List::size).toList();
    }

    Optional<LocalDateTime> local() {
      return Stamp.parse(time).flatMap(stamp -> stamp.in(DateOrder.DMY));
    }

    /** A month's or a year's total may be dated by any of its days. */
    String start() {
      return local()
          .map(
              local ->
                  switch (kind) {
                    case "m" -> local.toString();
                    case "mo" -> local.toLocalDate().withDayOfMonth(1).toString();
                    case "ye" -> local.toLocalDate().withDayOfYear(1).toString();
                    default -> local.toLocalDate().toString();
                  })
          .orElse(time);
    }

    double value(int inverter, int at) {
      return DecimalMark.POINT.parse(inverters.get(inverter).get(at));
    }
  }

  static boolean begins(String head) {
    return ENTRY.matcher(head).find();
  }

  static void read(TextFile file, TableWriter.Target target) throws IOException {
    List<Entry> head = new ArrayList<>();
    read(file, entry -> head.add(entry) && head.size() < HEAD_ENTRIES);
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    head.stream()
        .filter(Entry::whole)
        .forEach(entry -> counts.merge(entry.shape(), 1, Integer::sum));
    List<Integer> usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow(() -> UnreadableFile.invalid(TEXTS.text("solarLog.cut")))
            .getKey();
    // The days before an inverter was added lack its values.
    List<Integer> shape =
        counts.keySet().stream()
            .filter(one -> startsWith(one, usual))
            .max(Comparator.comparing(List::size))
            .orElseThrow();
    String kind = head.get(0).kind;
    List<Entry> regular =
        head.stream().filter(entry -> entry.whole && entry.shape().equals(shape)).toList();
    List<TableWriter.Title> titles = titles(kind, shape, regular);
    target.add(
        "",
        table -> {
          table.titles(List.of("Time"), titles);
          read(file, entry -> write(entry, kind, shape, table));
        });
  }

  private static boolean write(Entry entry, String kind, List<Integer> shape, TableWriter table) {
    if (!entry.kind.equals(kind)) {
      throw UnreadableFile.invalid(TEXTS.text("solarLog.mixed", entry.line));
    }
    List<String> cells = new ArrayList<>(List.of(entry.start()));
    entry.inverters.forEach(cells::addAll);
    if (!entry.whole || !startsWith(shape, entry.shape())) {
      // A cell past the titles has the row rejected, where its values would land in other columns.
      int width = 1 + shape.stream().mapToInt(size -> size).sum();
      cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
      cells.add("?");
    }
    try {
      table.row(entry.line, cells.stream().map(TableWriter::text).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return true;
  }

  private static void read(TextFile file, Predicate<Entry> reader) throws IOException {
    file.read(
        '\t',
        row -> {
          Matcher found = ENTRY.matcher(String.join(" ", row.cells()));
          boolean goOn = true;
          while (goOn && found.find()) {
            List<String> parts = split(found.group(2), "\\|");
            goOn =
                reader.test(
                    new Entry(
                        row.line(),
                        found.group(1),
                        parts.get(0),
                        parts.stream().skip(1).map(part -> split(part, ";")).toList(),
                        found.group(3) != null));
          }
          return goOn;
        },
        percent -> {});
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
  }

  private static boolean startsWith(List<Integer> shape, List<Integer> start) {
    return start.size() <= shape.size() && shape.subList(0, start.size()).equals(start);
  }

  /** Sensors remember these names, so they are not translated. */
  private static List<TableWriter.Title> titles(
      String kind, List<Integer> shape, List<Entry> entries) {
    List<TableWriter.Title> titles = new ArrayList<>();
    for (int inverter = 0; inverter < shape.size(); inverter++) {
      List<Field> known =
          switch (kind) {
            case "m" -> ofMinutes(inverter, shape.get(inverter), entries);
            case "mo" -> List.of(new Field("Energy of the month", "Wh"));
            case "ye" -> List.of(new Field("Energy of the year", "Wh"));
            default -> List.of(new Field("Energy of the day", "Wh"), new Field("Day's peak", "W"));
          };
      for (int at = 0; at < shape.get(inverter); at++) {
        if (at < known.size()) {
          String name = known.get(at).name;
          String full = "Inverter " + (inverter + 1) + " " + name;
          titles.add(
              new TableWriter.Title(
                  shape.size() == 1 ? List.of(name, full) : List.of(full, name),
                  known.get(at).unit));
        } else {
          titles.add(new TableWriter.Title(List.of("#" + (titles.size() + 2)), ""));
        }
      }
    }
    return titles;
  }

  private record Field(String name, String unit) {}

  /**
   * Pac, each string's Pdc, the day's yield, each string's Udc, and perhaps a temperature. A sensor
   * box or a meter has other values, which only base_vars.js tells, so the yield has to fit Pac.
   */
  private static List<Field> ofMinutes(int inverter, int size, List<Entry> entries) {
    int strings = size == 3 ? 1 : (size - 2) / 2;
    if (size < 2 || !yieldFitsPower(inverter, strings + 1, entries)) {
      return List.of();
    }
    List<String> numbers =
        strings == 1
            ? List.of("")
            : IntStream.rangeClosed(1, strings).mapToObj(string -> " " + string).toList();
    List<Field> fields = new ArrayList<>(List.of(new Field("Pac", "W")));
    numbers.forEach(number -> fields.add(new Field("Pdc" + number, "W")));
    fields.add(new Field("Day yield", "Wh"));
    numbers.forEach(number -> fields.add(new Field("Udc" + number, "V")));
    fields.add(new Field("Inverter temperature", "°C"));
    return fields;
  }

  private static boolean yieldFitsPower(int inverter, int yieldAt, List<Entry> entries) {
    List<Entry> rising =
        entries.stream()
            .filter(entry -> entry.local().isPresent())
            .sorted(Comparator.comparing(entry -> entry.local().orElseThrow()))
            .toList();
    double madeWh = 0;
    double countedWh = 0;
    for (int at = 1; at < rising.size(); at++) {
      Entry before = rising.get(at - 1);
      Entry after = rising.get(at);
      double hours =
          Duration.between(before.local().orElseThrow(), after.local().orElseThrow()).toSeconds()
              / 3600.0;
      double made = hours * (before.value(inverter, 0) + after.value(inverter, 0)) / 2;
      double counted = after.value(inverter, yieldAt) - before.value(inverter, yieldAt);
      // An inverter that has gone to sleep may report a yield of 0.
      boolean dropsOut =
          counted != 0 && after.value(inverter, yieldAt) * before.value(inverter, yieldAt) == 0;
      if (hours <= 1 && made > 0 && Double.isFinite(counted) && !dropsOut) {
        madeWh += made;
        countedWh += counted;
      }
    }
    // Some inverters count in steps of 100 Wh.
    return Math.abs(countedWh - madeWh) <= 200 + madeWh / 2;
  }
}
