package org.sunkeeper.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.MessageFormat;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.yields.YieldTexts;

/** The pages' texts, and their way of writing numbers, money and times. */
@Named
@ApplicationScoped
public class Texts {
  private static final Locale LOCALE = Locale.ENGLISH;

  private final ResourceBundle bundle =
      ResourceBundle.getBundle("org.sunkeeper.web.messages", LOCALE);

  @Inject Clock clock;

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
    return Sentences.status(status, zone);
  }

  /** For a daily loss that has dirt in it. */
  public String dailyParts(SiteSummary summary, SiteSummary.Line line) {
    return dailyParts(
        Objects.requireNonNullElse(summary.lostPerDayOf(line), 0.0),
        Objects.requireNonNullElse(summary.dirtPerDayOf(line), 0.0),
        summary.site().currency());
  }

  public String dailyParts(double whole, double dirt, String currency) {
    return get(
        whole - dirt > 0.005 ? "figure.faultAndDirt" : "figure.dirtAlone",
        money(whole - dirt, currency),
        money(dirt, currency));
  }

  public String faultClass(FaultClass faultClass) {
    return faultClass.words();
  }

  /** A reason from a use case, with its quantities by their names on the pages. */
  public String inWords(String reason) {
    return Pattern.compile("\\b[A-Z]{2,}(_[A-Z]+)+\\b")
        .matcher(reason.replaceAll(" \\([A-Z]+_[A-Z_]+( or [A-Z_]+)?\\)", ""))
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    bundle.containsKey("quantity." + name.group())
                        ? inSentence(get("quantity." + name.group()))
                        : name.group()));
  }

  /** An abbreviation such as DC keeps its capitals. */
  private static String inSentence(String name) {
    return Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  public String brief(double number) {
    return Figures.brief(number);
  }

  public String sentence(String key) {
    return Sentences.of(key);
  }

  public String share(@Nullable Double share) {
    return Figures.share(share);
  }

  public String date(@Nullable LocalDate date) {
    return Figures.date(date);
  }

  public String weekday(LocalDate date) {
    return date.getDayOfWeek().getDisplayName(TextStyle.SHORT, LOCALE) + " " + date(date);
  }

  public String days(Days days) {
    return days.count() == 1
        ? date(days.first())
        : get("format.range", date(days.first()), date(days.last()));
  }

  public String time(@Nullable TemporalAccessor time, ZoneId zone) {
    return Figures.time(time, zone);
  }

  public String utc(Instant time) {
    return time(time, ZoneOffset.UTC);
  }

  public String ago(@Nullable Instant time) {
    if (time == null) {
      return get("format.never");
    }
    Duration age = Duration.between(time, clock.instant());
    return age.isNegative() ? get("format.now") : get("format.ago", length(age));
  }

  public String between(OffsetDateTime start, OffsetDateTime end) {
    return length(Duration.between(start, end));
  }

  public String energy(@Nullable Number kwh) {
    return Figures.energy(kwh);
  }

  public String sided(@Nullable Number kwh, EnergyNotes notes) {
    return YieldTexts.energy(kwh, notes);
  }

  public String marks(EnergyNotes notes) {
    return YieldTexts.marks(notes);
  }

  public String remarks(EnergyNotes notes) {
    return YieldTexts.remarks(notes);
  }

  public String power(double watts) {
    return Figures.power(watts);
  }

  /** A PV array's rating at STC. */
  public String peak(double watts) {
    return Figures.power(watts) + "p";
  }

  public String hours(double hours) {
    return Figures.hours(hours);
  }

  public String money(@Nullable Number amount, String currency) {
    return Figures.money(amount, currency);
  }

  public String percent(double share) {
    return Figures.percent(share);
  }

  public String finePercent(double share) {
    return Figures.finePercent(share);
  }

  public String unit(String symbol) {
    return symbol.matches("[CF]") ? "°" + symbol : symbol.replace("m2", "m²").replace("m3", "m³");
  }

  public String count(long count) {
    return String.format(LOCALE, "%,d", count);
  }

  private String length(Duration length) {
    if (length.toMinutes() < 120) {
      return get("format.minutes", length.toMinutes());
    }
    return length.toHours() < 48
        ? get("format.hours", Math.round(length.toMinutes() / 60.0))
        : get("format.days", Math.round(length.toHours() / 24.0));
  }
}
