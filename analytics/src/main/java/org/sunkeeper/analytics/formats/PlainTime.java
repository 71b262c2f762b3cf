package org.sunkeeper.analytics.formats;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;

/**
 * A time written as most loggers do, such as 2024-03-01 12:00:00 or 2024-03-01T12:00+01:00. It is
 * read without a pattern, which would take most of an import's time.
 */
@Internal
public record PlainTime(LocalDateTime local, @Nullable ZoneOffset offset) {
  /** Null for any other spelling, and for a time that does not exist. */
  public static @Nullable PlainTime of(String text) {
    if (!fits(text, 0, "0000-00-00") || !(fits(text, 10, "T00:00") || fits(text, 10, " 00:00"))) {
      return null;
    }
    int end = fits(text, 16, ":00") ? 19 : 16;
    try {
      LocalDateTime local =
          LocalDateTime.of(
              100 * pair(text, 0) + pair(text, 2),
              pair(text, 5),
              pair(text, 8),
              pair(text, 11),
              pair(text, 14),
              end == 19 ? pair(text, 17) : 0);
      int rest = text.length() - end;
      if (rest == 0 || (rest == 1 && text.charAt(end) == 'Z')) {
        return new PlainTime(local, rest == 0 ? null : ZoneOffset.UTC);
      }
      int sign = rest != 6 ? 0 : fits(text, end, "+00:00") ? 1 : fits(text, end, "-00:00") ? -1 : 0;
      return sign == 0
          ? null
          : new PlainTime(
              local,
              ZoneOffset.ofHoursMinutes(sign * pair(text, end + 1), sign * pair(text, end + 4)));
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** A 0 in the shape stands for any digit. */
  private static boolean fits(String text, int from, String shape) {
    boolean fits = text.length() >= from + shape.length();
    for (int at = 0; fits && at < shape.length(); at++) {
      char letter = text.charAt(from + at);
      fits = shape.charAt(at) == '0' ? letter >= '0' && letter <= '9' : letter == shape.charAt(at);
    }
    return fits;
  }

  private static int pair(String text, int at) {
    return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
  }
}
