package org.sunkeeper.analytics.formats;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's cell shows of its number: a date, a clock, both or neither. */
record CellFormat(boolean date, boolean clock) {
  static final CellFormat GENERAL = new CellFormat(false, false);

  /** 1954. Under a clock's format, less is a duration. */
  private static final int FIRST_DAY = 20_000;

  private static final int LAST_DAY = 1_000_000;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|(?i)general|standard");

  /** The built-in formats of ECMA-376, 18.8.30, go by their ids, since some differ by country. */
  static CellFormat of(int id, String pattern) {
    String signs =
        pattern.length() > 255
            ? ""
            : LITERALS.matcher(pattern).replaceAll("").toLowerCase(Locale.ROOT);
    boolean clock = (id >= 18 && id <= 22) || id == 32 || id == 33;
    boolean date =
        (id >= 14 && id <= 17)
            || id == 22
            || (!clock && id >= 27 && id <= 36)
            || (id >= 50 && id <= 58);
    return signs.isEmpty()
        ? new CellFormat(date, clock)
        : new CellFormat(id == 14 || signs.matches(".*[yd].*"), signs.matches(".*[hs].*"));
  }

  String write(double number, boolean from1904) {
    if (number < LAST_DAY && (date ? number >= 2 : clock && number >= FIRST_DAY)) {
      LocalDate zero = from1904 ? TimeSpelling.ZERO_OF_1904 : TimeSpelling.ZERO_OF_1900;
      // A time is a fraction of a day, and a sum of such steps drifts by a hair.
      return write(zero.atStartOfDay().plusSeconds(Math.round(number * 86_400)));
    }
    return clock && number >= 0 && number <= 1
        ? TimeSpelling.clockOfDayFraction(number)
        : TableWriter.number(number);
  }

  /** Of a cell that holds its time as ISO 8601 text. Any other text stays as it is. */
  String write(String iso) {
    String text =
        iso.replaceFirst("^T(?=\\d\\d:)", "").replaceFirst("(:\\d\\d\\.\\d{9})\\d+$", "$1");
    try {
      if (text.matches("\\d\\d:\\d\\d:[\\d.]+")) {
        return TimeSpelling.clockOfDayFraction(LocalTime.parse(text).toNanoOfDay() / 86_400e9);
      }
      LocalDateTime time = LocalDateTime.parse(text).plusNanos(500_000_000).withNano(0);
      return time.getYear() <= 1904 ? time.toLocalTime().toString() : write(time);
    } catch (DateTimeParseException e) {
      return TableWriter.text(iso);
    }
  }

  private String write(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT) && date && !clock
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
