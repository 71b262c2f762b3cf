package org.sunkeeper.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.plant.Status;

/** The pages' texts, and their way of writing numbers, money and times. */
@Named
@ApplicationScoped
public class Texts {
  private static final Locale LOCALE = Locale.ENGLISH;
  private static final String UNKNOWN = "–";
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", LOCALE);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", LOCALE);

  private final ResourceBundle bundle =
      ResourceBundle.getBundle("org.sunkeeper.web.messages", LOCALE);

  public String get(String key, Object... arguments) {
    return new MessageFormat(bundle.getString(key), LOCALE).format(arguments);
  }

  // The expression language has no variable arguments.
  public String with(String key, Object argument) {
    return get(key, argument);
  }

  public String withBoth(String key, Object first, Object second) {
    return get(key, first, second);
  }

  public String status(Status status, ZoneId zone) {
    return get(
        status.textKey(),
        status.arguments().stream().map(argument -> describe(argument, zone)).toArray());
  }

  public String faultClass(FaultClass faultClass) {
    return get("class." + faultClass.state(), faultClass.count());
  }

  public String date(LocalDate date) {
    return DATE.format(date);
  }

  public String days(Days days) {
    return days.count() == 1
        ? date(days.first())
        : get("format.range", date(days.first()), date(days.last()));
  }

  public String time(@Nullable TemporalAccessor time, ZoneId zone) {
    return time == null ? UNKNOWN : TIME.format(Instant.from(time).atZone(zone));
  }

  public String ago(@Nullable Instant time) {
    if (time == null) {
      return get("format.never");
    }
    Duration age = Duration.between(time, Instant.now());
    return age.isNegative() ? get("format.now") : get("format.ago", length(age));
  }

  public String between(OffsetDateTime start, OffsetDateTime end) {
    return length(Duration.between(start, end));
  }

  public String energy(@Nullable Number kwh) {
    if (kwh == null) {
      return UNKNOWN;
    }
    return kwh.doubleValue() >= 10_000
        ? number(kwh.doubleValue() / 1000) + " MWh"
        : number(kwh.doubleValue()) + " kWh";
  }

  public String power(double watts) {
    return watts >= 1000 ? number(watts / 1000) + " kW" : number(watts) + " W";
  }

  public String money(@Nullable Number amount, String currency) {
    if (amount == null) {
      return UNKNOWN;
    }
    return String.format(
        LOCALE,
        amount.doubleValue() >= 1000 ? "%,.0f %s" : "%,.2f %s",
        amount.doubleValue(),
        currency);
  }

  public String percent(double share) {
    return new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(LOCALE)).format(100 * share)
        + " %";
  }

  public String unit(String symbol) {
    return symbol.matches("[CF]") ? "°" + symbol : symbol.replace("m2", "m²").replace("m3", "m³");
  }

  public String count(long count) {
    return String.format(LOCALE, "%,d", count);
  }

  private Object describe(Object argument, ZoneId zone) {
    if (argument instanceof Instant time) {
      return time(time, zone);
    }
    return argument instanceof FaultClass faultClass ? faultClass(faultClass) : argument;
  }

  private String length(Duration length) {
    if (length.toMinutes() < 120) {
      return get("format.minutes", length.toMinutes());
    }
    return length.toHours() < 48
        ? get("format.hours", Math.round(length.toMinutes() / 60.0))
        : get("format.days", Math.round(length.toHours() / 24.0));
  }

  private static String number(double value) {
    return String.format(
        LOCALE, value >= 100 ? "%,.0f" : value >= 1 || value == 0 ? "%.1f" : "%.2f", value);
  }
}
