package org.sunkeeper.analytics.formats;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;

/**
 * The ways in which some cells of a row spell its time. Each turns them into text for a {@link
 * Stamp}.
 */
@Internal
public enum TimeSpelling {
  /** One cell, or the date and then the clock. */
  TEXT,
  /** Such as 20240301, 202403011200 or 20240301T120000Z. */
  DIGITS,
  /** Seconds since 1970, or thousandths, millionths or billionths of them. */
  EPOCH,
  /** A spreadsheet's days since 1900, and perhaps the clock. */
  SERIAL,
  /** The same in a workbook that counts from 1904. */
  SERIAL_1904,
  /** The date as text, and the clock as a number such as 930. */
  DATE_AND_HHMM,
  /** The date as text, the hour, and perhaps the minute and the second. */
  DATE_AND_PARTS,
  /** Year, month and day, and perhaps hour, minute and second. */
  PARTS,
  /** The year, its day, and the clock as text or as a number such as 930. */
  DAY_OF_YEAR,
  /** A month alone, such as 2025-06, 06/2025 or June 2025. It stands for its first day. */
  MONTH;

  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          "((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T_"
              + " -]?(\\d\\d):?(\\d\\d)(?::?(\\d\\d))?(Z|[-+]\\d\\d:?\\d\\d)?)?");

  /** A spreadsheet takes 20240301 for a number, and may save it with a fraction or in groups. */
  private static final Pattern AS_A_NUMBER =
      Pattern.compile("^(?:(\\d{8,14})[.,]0+|(\\d\\d)[.,'\\h](\\d{3})[.,'\\h](\\d{3}))$");

  static final LocalDate ZERO_OF_1900 = LocalDate.of(1899, 12, 30);
  static final LocalDate ZERO_OF_1904 = LocalDate.of(1904, 1, 1);
  private static final int DAY_SECONDS = 86_400;

  /** Whether any counter could be taken for it. */
  boolean isCount() {
    return this == EPOCH || this == SERIAL || this == SERIAL_1904;
  }

  /** Empty if the cells are not of this kind. */
  String canonical(List<String> cells) {
    String first = cells.get(0);
    return switch (this) {
      // A spreadsheet gives a column of dates a time of midnight.
      case TEXT -> cells.size() == 1 ? first : withoutMidnight(first) + " " + cells.get(1);
      case DIGITS -> digits(first) + (cells.size() == 1 ? "" : " " + clock(cells.get(1)));
      case EPOCH -> epoch(first.replace(',', '.'));
      case SERIAL, SERIAL_1904 -> serial(first.replace(',', '.'), cells.subList(1, cells.size()));
      case DATE_AND_HHMM -> withoutMidnight(first) + " " + clock(cells.get(1));
      case DATE_AND_PARTS -> withoutMidnight(first) + clockOfParts(cells.subList(1, cells.size()));
      case PARTS ->
          first.matches("\\d{4}")
              ? String.join("-", cells.subList(0, 3)) + clockOfParts(cells.subList(3, cells.size()))
              : "";
      case DAY_OF_YEAR -> dayOfYear(cells);
      case MONTH -> month(EastAsianTime.plain(first));
    };
  }

  private static String withoutMidnight(String date) {
    return date.replaceFirst("[ T]0?0:00(:00)?$", "");
  }

  private static String digits(String cell) {
    Matcher parts =
        RUN_TOGETHER.matcher(
            AS_A_NUMBER
                .matcher(cell)
                .replaceFirst(date -> date.group(1) == null ? "$2$3$4" : "$1"));
    if (!parts.matches()) {
      return "";
    }
    String date = parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3);
    return parts.group(4) == null
        ? date
        : date
            + " "
            + parts.group(4)
            + ":"
            + parts.group(5)
            + ":"
            + Objects.requireNonNullElse(parts.group(6), "00")
            + Objects.requireNonNullElse(parts.group(7), "");
  }

  private static String month(String cell) {
    if (cell.matches("\\d{4}[-/]\\d{1,2}")) {
      return cell + "-1";
    }
    return cell.matches("(\\d{1,2}/|\\d\\d[-.]|\\p{L}{3,10}\\.?[- ])(19|20)\\d\\d")
        ? cell.replaceFirst("(.+?)[-/. ]+(\\d{4})", "$2-$1-1")
        : "";
  }

  private static String epoch(String cell) {
    if (cell.matches("1\\d{15}(\\d{3})?")) {
      return epoch(cell.substring(0, 13));
    }
    if (!cell.matches(
        "\\d{9,10}(\\.\\d{1,9})?|\\d{12,13}(\\.0+)?|\\d\\.\\d{9,16}[eE]\\+?(0?9|12)")) {
      return "";
    }
    double value = Double.parseDouble(cell);
    return Instant.ofEpochMilli(Math.round(value < 1e11 ? 1000 * value : value)).toString();
  }

  private String serial(String cell, List<String> clock) {
    if (!cell.matches("[2-7]\\d{4}(\\.\\d{1,20})?")) {
      return "";
    }
    long seconds = Math.round(Double.parseDouble(cell) * DAY_SECONDS);
    // Five decimals tell the time to 0.9 s and four to 9 s, so fewer are taken for whole minutes.
    int decimals = cell.length() - "45000.".length();
    LocalDateTime time =
        (this == SERIAL ? ZERO_OF_1900 : ZERO_OF_1904)
            .atStartOfDay()
            .plusSeconds(decimals <= 4 ? 60 * Math.round(seconds / 60.0) : seconds);
    if (!clock.isEmpty()) {
      return time.toLocalDate() + " " + clock(clock.get(0));
    }
    return decimals < 0 ? time.toLocalDate().toString() : time.toString();
  }

  private static String dayOfYear(List<String> cells) {
    if (!cells.get(0).matches("\\d{4}") || !cells.get(1).matches("\\d{1,3}")) {
      return "";
    }
    Year year = Year.of(Integer.parseInt(cells.get(0)));
    int day = Integer.parseInt(cells.get(1));
    return day < 1 || day > year.length()
        ? ""
        : year.atDay(day) + (cells.size() == 2 ? "" : " " + clock(cells.get(2)));
  }

  /** From 930, from a fraction of a day, or as it is. */
  private static String clock(String cell) {
    if (cell.matches("0[.,]\\d{1,20}")) {
      return clockOfDayFraction(Double.parseDouble(cell.replace(',', '.')));
    }
    return cell.matches("\\d{1,4}")
        ? Integer.parseInt(cell) / 100 + ":" + twoDigits(Integer.parseInt(cell) % 100)
        : cell;
  }

  static String clockOfDayFraction(double fraction) {
    long seconds = Math.round(fraction * DAY_SECONDS);
    return seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
  }

  private static String clockOfParts(List<String> parts) {
    if (parts.size() == 1 && parts.get(0).contains(":")) {
      return " " + parts.get(0);
    }
    return parts.isEmpty()
        ? ""
        : Stream.concat(parts.stream(), Stream.of("0"))
            .limit(Math.max(2, parts.size()))
            .map(part -> part.length() == 1 ? "0" + part : part)
            .collect(Collectors.joining(":", " ", ""));
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
