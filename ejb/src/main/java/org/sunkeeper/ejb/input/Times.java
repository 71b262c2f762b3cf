package org.sunkeeper.ejb.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.PlainTime;
import org.sunkeeper.analytics.intake.LoggerTime;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;

/** Times and zones as the routes take them. */
public final class Times {
  private static final Bundle TEXTS = Bundle.beside(Times.class);
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .optionalStart()
          .appendLiteral('T')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .optionalStart()
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private Times() {}

  /** An ISO 8601 instant, or a date or time in the given zone. */
  public static Instant instant(String field, String text, ZoneId zone) {
    PlainTime plain = PlainTime.of(text);
    if (plain != null && plain.offset() != null) {
      return plain.local().toInstant(plain.offset());
    }
    try {
      // A plus sign that was not encoded in an address arrives as a space.
      String iso = text.strip().replaceFirst("(?<=^.{10}) ", "T").replace(' ', '+');
      TemporalAccessor parsed =
          ISO.parseBest(iso, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
      if (parsed instanceof OffsetDateTime withOffset) {
        return withOffset.toInstant();
      }
      if (parsed instanceof LocalDateTime local) {
        if (zone.getRules().getValidOffsets(local).size() != 1) {
          throw Refusal.invalidField(field, TEXTS.text("time.clockChange", zone));
        }
        return local.atZone(zone).toInstant();
      }
      return LocalDate.from(parsed).atStartOfDay(zone).toInstant();
    } catch (DateTimeException e) {
      throw Refusal.invalidField(field, TEXTS.text("time.instant", Refusal.quote(text)));
    }
  }

  public static LocalDate date(String field, String text) {
    LocalDate date;
    try {
      date = LocalDate.parse(text.strip());
    } catch (DateTimeException e) {
      throw Refusal.invalidField(field, TEXTS.text("time.date", Refusal.quote(text)));
    }
    if (!Days.ALL.contains(date)) {
      throw Refusal.invalidField(field, TEXTS.text("time.range"));
    }
    return date;
  }

  public static @Nullable LocalDate optionalDate(String field, @Nullable String text) {
    return text == null || text.isBlank() ? null : date(field, text);
  }

  public static ZoneId zone(String field, String text) {
    try {
      return ZoneId.of(text.strip().replace(' ', '+'));
    } catch (DateTimeException e) {
      throw Refusal.invalidField(field, TEXTS.text("time.zone", Refusal.quote(text)));
    }
  }

  /** Whether a working clock can have given this time. */
  public static boolean isPlausible(Instant time) {
    return LoggerTime.isPlausible(time);
  }
}
