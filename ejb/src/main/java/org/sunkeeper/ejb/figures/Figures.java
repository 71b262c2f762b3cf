package org.sunkeeper.ejb.figures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers, money and dates as pages and reports write them. What is not known is a dash. */
public final class Figures {
  public static final String UNKNOWN = "–";

  private static final Locale LOCALE = Locale.ENGLISH;
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", LOCALE);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", LOCALE);

  private Figures() {}

  public static String date(@Nullable LocalDate date) {
    return date == null ? UNKNOWN : DATE.format(date);
  }

  public static String time(@Nullable TemporalAccessor time, ZoneId zone) {
    return time == null ? UNKNOWN : TIME.format(Instant.from(time).atZone(zone));
  }

  public static String energy(@Nullable Number kwh) {
    if (kwh == null) {
      return UNKNOWN;
    }
    return Math.abs(kwh.doubleValue()) >= 10_000
        ? number(kwh.doubleValue() / 1000) + " MWh"
        : number(kwh.doubleValue()) + " kWh";
  }

  public static String power(double watts) {
    return watts >= 1000 ? number(watts / 1000) + " kW" : number(watts) + " W";
  }

  /** To two decimals at most. */
  public static String brief(double value) {
    return decimal("#,##0.##", value);
  }

  public static String hours(double hours) {
    return decimal("#,##0.#", hours) + " h";
  }

  public static String money(@Nullable Number amount, String currency) {
    if (amount == null) {
      return UNKNOWN;
    }
    return decimal(
            Math.abs(amount.doubleValue()) >= 1000 ? "#,##0" : "#,##0.00", amount.doubleValue())
        + " "
        + currency;
  }

  /** One sum for each currency, since they cannot be added. */
  public static <T> String moneySums(
      Collection<T> items, Function<T, String> currency, Function<T, @Nullable Double> amount) {
    Map<String, Double> sums = new TreeMap<>();
    for (T item : items) {
      Double known = amount.apply(item);
      if (known != null) {
        sums.merge(currency.apply(item), known, Double::sum);
      }
    }
    return sums.isEmpty()
        ? UNKNOWN
        : sums.entrySet().stream()
            .map(sum -> money(sum.getValue(), sum.getKey()))
            .collect(Collectors.joining(" + "));
  }

  public static String percent(double share) {
    return decimal("0.#", 100 * share) + " %";
  }

  public static String share(@Nullable Double share) {
    return share == null ? UNKNOWN : decimal("0.0", 100 * share) + " %";
  }

  public static String specificYield(@Nullable Double kwhPerKw) {
    return kwhPerKw == null ? UNKNOWN : number(kwhPerKw) + " kWh/kW";
  }

  public static String price(double perKwh, String currency) {
    return decimal("#,##0.00##", perKwh) + " " + currency;
  }

  public static String month(LocalDate date) {
    return DateTimeFormatter.ofPattern("MMMM uuuu", LOCALE).format(date);
  }

  /** For a share as small as a day's soiling. */
  public static String finePercent(double share) {
    return decimal("0.00", 100 * share) + " %";
  }

  /** What rounds to nothing has no sign. */
  private static String decimal(String pattern, double value) {
    DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(LOCALE));
    format.setRoundingMode(RoundingMode.HALF_UP);
    return (Double.isFinite(value) ? format.format(BigDecimal.valueOf(value)) : UNKNOWN)
        .replaceFirst("^-(?=[0.]+$)", "");
  }

  private static String number(double value) {
    return decimal(
        Math.abs(value) >= 100 ? "#,##0" : Math.abs(value) >= 1 || value == 0 ? "0.0" : "0.00",
        value);
  }
}
