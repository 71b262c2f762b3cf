package org.sunkeeper.analytics.formats;

import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A span in one cell, such as 08:00-09:00 or 18.06.2025 23:00 to 19.06.2025 00:00. */
final class TimeRange {
  private static final int LONGEST = 100;
  private static final int DAY_MINUTES = 24 * 60;
  private static final Pattern BETWEEN =
      Pattern.compile("(?iu) ?[-–—−~〜/至] ?| (?:to|bis|à|a|al|tot|até) ");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?<![\\d:+])(\\d{1,2}):\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?( ?[ap]\\.?m\\.?)?(.*)");
  private static final Pattern LIKE_AN_OFFSET =
      Pattern.compile(
          "(?:[^:]*[^\\d:])?(\\d{1,2}):(\\d\\d)(:\\d\\d(?:[.,]\\d+)?| ?[AaPp][Mm])?"
              + " ?-(0?\\d|1[0-2]):([03]0)");

  private static final Pattern WITHOUT_COLONS =
      Pattern.compile(
          "(?i)([01]?\\d|2[0-3])(?:\\.([0-5]\\d))? ?[-–] ?([01]?\\d|2[0-4])(?:\\.([0-5]\\d))?(?:"
              + " ?(?:h|uhr))?");

  private TimeRange() {}

  /** The cell itself if it is no span. */
  static String start(String cell) {
    return split(cell)
        .or(
            () ->
                Dashed.withoutColons(cell)
                    .map(span -> LocalTime.MIDNIGHT.plusMinutes(span.from).toString()))
        .orElse(cell);
  }

  /**
   * Whether a column holds spans. 08:00-09:00 could also be a time with an offset, but an offset
   * stays as the clock goes on, and a span's end moves with it.
   */
  static boolean fill(List<String> cells) {
    if (runOnWithoutColons(cells)) {
      return true;
    }
    int spansOverOffsets = 0;
    Dashed previous = null;
    for (String cell : cells) {
      Dashed dashed = Dashed.of(cell);
      if (dashed == null) {
        spansOverOffsets += split(cell).isPresent() ? 1 : Stamp.parse(cell).isPresent() ? -1 : 0;
        continue;
      }
      if (!dashed.alike
          || (previous != null && previous.from != dashed.from && previous.to == dashed.to)) {
        spansOverOffsets--;
      } else if (previous != null && previous.from != dashed.from && dashed.goesWith(previous)) {
        spansOverOffsets++;
      }
      previous = dashed;
    }
    if (spansOverOffsets != 0 || previous == null) {
      return spansOverOffsets > 0;
    }
    return Stamp.isTimeAlone(previous.cell)
        || (previous.minutes() <= 60 && !previous.cell.contains("T"));
  }

  /** 8-9 or 08.00-09.00 could be a label, unless each span mostly begins where another ends. */
  private static boolean runOnWithoutColons(List<String> cells) {
    List<Dashed> spans =
        cells.stream().distinct().flatMap(cell -> Dashed.withoutColons(cell).stream()).toList();
    long joined =
        IntStream.range(1, spans.size())
            .filter(
                at ->
                    spans.get(at).from == spans.get(at - 1).to
                        || spans.get(at).to == spans.get(at - 1).from)
            .count();
    return joined > 0 && 2 * joined >= spans.size();
  }

  /**
   * Two clocks around a dash, in minutes. An offset has no seconds, and a span's ends are alike.
   */
  private record Dashed(String cell, int from, int to, boolean alike) {
    static @Nullable Dashed of(String cell) {
      Matcher parts = LIKE_AN_OFFSET.matcher(cell.length() > LONGEST ? "" : cell);
      return parts.matches()
          ? new Dashed(cell, minutes(parts, 1), minutes(parts, 4), parts.group(3) == null)
          : null;
    }

    static Optional<Dashed> withoutColons(String cell) {
      Matcher parts = WITHOUT_COLONS.matcher(cell);
      return parts.matches()
          ? Optional.of(new Dashed(cell, minutes(parts, 1), minutes(parts, 3), true))
          : Optional.empty();
    }

    private static int minutes(Matcher parts, int group) {
      return 60 * Integer.parseInt(parts.group(group))
          + Integer.parseInt(Objects.requireNonNullElse(parts.group(group + 1), "0"));
    }

    int minutes() {
      return Math.floorMod(to - from, DAY_MINUTES);
    }

    boolean goesWith(Dashed other) {
      return minutes() == other.minutes() || from == other.to || to == other.from;
    }
  }

  private static Optional<String> split(String cell) {
    if (cell.length() < "0時~1時".length() || cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = EastAsianTime.plain(cell);
    Matcher between = BETWEEN.matcher(text);
    Optional<String> start = Optional.empty();
    // A bare dash may begin the start's own offset, so a later, clearer sign wins over it.
    while (between.find() && !(start.isPresent() && between.group().equals("-"))) {
      String from = text.substring(0, between.start());
      String to = text.substring(between.end());
      boolean fits =
          Stamp.isTimeAlone(to)
              ? from.contains(":") && (Stamp.isTimeAlone(from) || Stamp.parse(from).isPresent())
              : Stamp.parse(from).isPresent() && Stamp.parse(to).isPresent();
      if (fits) {
        start = Optional.of(withSharedEnding(from, to));
      }
    }
    return start;
  }

  /** In 1:00-2:00 PM or 08:00-09:00 UTC, what follows the end holds for the start too. */
  private static String withSharedEnding(String from, String to) {
    Matcher start = CLOCK.matcher(from);
    Matcher end = CLOCK.matcher(to);
    if (!start.find() || !end.find() || !start.group(3).isEmpty()) {
      return from;
    }
    String half = "";
    if (start.group(2) == null && end.group(2) != null) {
      boolean crosses = Integer.parseInt(start.group(1)) % 12 > Integer.parseInt(end.group(1)) % 12;
      half = end.group(2).matches("(?i) ?p.*") == crosses ? " am" : " pm";
    }
    return from + half + end.group(3);
  }
}
