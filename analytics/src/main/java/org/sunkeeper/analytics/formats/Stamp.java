package org.sunkeeper.analytics.formats;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;

/**
 * A timestamp as it was written, before the order of its date and its zone are settled.
 *
 * @param order the order of the three parts, if the spelling shows it
 * @param timeOfDay may be a whole day, for 24:00
 * @param summer whether it is marked as summer time
 */
@Internal
public record Stamp(
    int first,
    int second,
    int third,
    @Nullable DateOrder order,
    boolean dotted,
    Duration timeOfDay,
    @Nullable ZoneOffset offset,
    boolean dateAlone,
    boolean summer) {

  private static final int LONGEST = 64;
  private static final int CENTURY_PIVOT = 70;
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final String CLOCK =
      "(?<h>\\d{1,2}):(?<min>\\d{2})(?::(?<s>\\d{2})(?:[.,](?<f>\\d{1,9}))?)?"
          + "(?: ?(?<half>[ap])\\.?m\\.?)?"
          + "(?: ?(?<zone>z|(?:utc|gmt)?[-+]\\d{1,2}(?::?\\d{2})?|utc|gmt))?"
          + "(?: ?(?<summer>\\(?(?:dst|sommerzeit)\\)?)| uhr)?";
  private static final Pattern TIME_ALONE = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          WEEKDAY
              + "(?<a>\\d{1,4}|\\p{L}{3,10})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|\\p{L}{3,10})[-/.,"
              + " ]{1,2}(?<c>\\d{1,4})\\.?(?:(?:t|_|,? {1,2}| - )"
              + CLOCK
              + ")?",
          Pattern.CASE_INSENSITIVE);
  private static final Map<String, Integer> MONTHS = monthNames();

  /** Whether a cell is a time of day without a date. */
  static boolean isTimeAlone(String cell) {
    return cell.length() <= LONGEST && TIME_ALONE.matcher(EastAsianTime.plain(cell)).matches();
  }

  public static Optional<Stamp> parse(String cell) {
    PlainTime plain = PlainTime.of(cell);
    if (plain == null) {
      return parseAny(cell);
    }
    LocalDateTime local = plain.local();
    return Optional.of(
        new Stamp(
            local.getYear(),
            local.getMonthValue(),
            local.getDayOfMonth(),
            DateOrder.YMD,
            false,
            Duration.ofSeconds(local.toLocalTime().toSecondOfDay()),
            plain.offset(),
            false,
            false));
  }

  static Optional<Stamp> parseAny(String cell) {
    Matcher parts = DATE_AND_TIME.matcher(cell.length() > LONGEST ? "" : EastAsianTime.plain(cell));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String first = parts.group("a");
    String second = parts.group("b");
    DateOrder order = null;
    if (Character.isLetter(first.charAt(0))) {
      order = DateOrder.MDY;
    } else if (first.length() == 4) {
      order = DateOrder.YMD;
    } else if (Character.isLetter(second.charAt(0))) {
      order = DateOrder.DMY;
    } else if (parts.group("mark").equals(" ")) {
      return Optional.empty();
    }
    try {
      boolean hasYear = order == DateOrder.YMD || parts.group("c").length() % 2 == 0;
      return Optional.of(
              new Stamp(
                  number(first),
                  number(second),
                  number(parts.group("c")),
                  order,
                  parts.group("mark").equals("."),
                  timeOfDay(parts),
                  offset(parts.group("zone")),
                  parts.group("h") == null,
                  parts.group("summer") != null))
          .filter(stamp -> hasYear);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The orders in which this is a real date. */
  public Set<DateOrder> possibleOrders() {
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    for (DateOrder candidate : DateOrder.values()) {
      if (in(candidate).isPresent()) {
        orders.add(candidate);
      }
    }
    return orders;
  }

  /** Read in the file's order, unless it shows its own. Empty if there is no such date. */
  public Optional<LocalDateTime> in(DateOrder fileOrder) {
    try {
      LocalDate date =
          switch (order == null ? fileOrder : order) {
            case DMY -> LocalDate.of(year(third), second, first);
            case MDY -> LocalDate.of(year(third), first, second);
            case YMD -> LocalDate.of(year(first), second, third);
          };
      return Optional.of(date.atStartOfDay().plusNanos(timeOfDay.toNanos()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** An offset as a stamp or a column's title writes it, such as Z, +0100 or UTC-8. */
  public static @Nullable ZoneOffset offset(@Nullable String written) {
    if (written == null) {
      return null;
    }
    String digits = written.toUpperCase(Locale.ROOT).replaceFirst("UTC|GMT|Z", "");
    return digits.isEmpty()
        ? ZoneOffset.UTC
        : ZoneOffset.of(digits.replaceFirst("^(.)(\\d:?\\d\\d)$", "$10$2"));
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
  }

  private static int number(String part) {
    Integer month = MONTHS.get(part.toLowerCase(Locale.ROOT));
    if (month == null && !Character.isDigit(part.charAt(0))) {
      throw new DateTimeException("No month is called " + part);
    }
    return month == null ? Integer.parseInt(part) : month;
  }

  private static Duration timeOfDay(Matcher parts) {
    if (parts.group("h") == null) {
      return Duration.ZERO;
    }
    int hour = Integer.parseInt(parts.group("h"));
    String half = parts.group("half");
    if (half != null) {
      hour =
          (int) ChronoField.HOUR_OF_AMPM.checkValidValue(hour == 12 ? 0 : hour)
              + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(parts.group("f"), "") + "000";
    LocalTime time =
        LocalTime.of(
            hour == 24 ? 0 : hour,
            Integer.parseInt(parts.group("min")),
            Integer.parseInt(Objects.requireNonNullElse(parts.group("s"), "0")),
            Integer.parseInt(fraction.substring(0, 3)) * 1_000_000);
    if (hour == 24 && !time.equals(LocalTime.MIDNIGHT)) {
      throw new DateTimeException("A day ends at 24:00");
    }
    return hour == 24 ? Duration.ofDays(1) : Duration.ofNanos(time.toNanoOfDay());
  }

  private static Map<String, Integer> monthNames() {
    Map<String, Integer> names = new HashMap<>(Map.of("sept", 9));
    for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
      for (Month month : Month.values()) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          names.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
        }
      }
    }
    return Map.copyOf(names);
  }
}
