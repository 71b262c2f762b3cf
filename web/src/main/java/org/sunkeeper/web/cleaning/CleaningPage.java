package org.sunkeeper.web.cleaning;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.cleaning.Labels;
import org.sunkeeper.ejb.cleaning.NewLabel;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.cleaning.SoilingHistory;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/** Shows the signals around a moment, and takes a person's word on whether it was a cleaning. */
@Named
@RequestScoped
public class CleaningPage {
  private static final Bundle TEXTS = Bundle.beside(CleaningPage.class);
  private static final Duration AROUND = Duration.ofMinutes(75);
  private static final int DAYS_AROUND = 14;

  @Inject CleaningFindings findings;
  @Inject Labels labels;
  @Inject Texts texts;
  @Inject Clock clock;

  private final Map<String, String> form = new HashMap<>();
  private @Nullable Moment moment;
  private @Nullable List<SignalChart> signals;

  /**
   * What is known of one moment.
   *
   * @param found the cleaning that is listed at this time, if there is one
   * @param wholeDay whether the plots show its day, and not just the hours around it
   */
  public record Moment(
      OffsetDateTime time,
      SoilingHistory history,
      @Nullable Seen found,
      Labels.@Nullable Shown label,
      boolean wholeDay) {
    public LocalDateTime typed() {
      return time.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES);
    }
  }

  public void load() {
    Forms.load(
        () -> {
          SoilingHistory newest = findings.history(siteKey(), key(), 1, null);
          ZoneId zone = newest.dirt().site().zone();
          // A postback names the moment that was shown, since the usual one moves with the clock.
          String asked = Forms.parameter(Faces.isPostback() ? "shown" : "time");
          Instant instant =
              asked.isEmpty()
                  ? usualTime(newest.range().last(), zone)
                  : Times.instant("time", asked, zone);
          if (!Times.isPlausible(instant)) {
            throw Refusal.invalid(TEXTS.text("time.implausible"));
          }
          OffsetDateTime time = instant.atZone(zone).toOffsetDateTime();
          Predicate<OffsetDateTime> same =
              other -> Duration.between(time, other).abs().toMillis() <= Wash.SAME_WITHIN_MS;
          SoilingHistory history =
              findings.history(
                  siteKey(), key(), 2 * DAYS_AROUND + 1, time.toLocalDate().plusDays(DAYS_AROUND));
          Seen found =
              history.cleanings().stream()
                  .filter(seen -> same.test(seen.time()))
                  .findFirst()
                  .orElse(null);
          moment =
              new Moment(
                  time,
                  history,
                  found,
                  labels.all(siteKey(), key()).stream()
                      .filter(label -> same.test(label.time()))
                      .findFirst()
                      .orElse(null),
                  asked.isEmpty()
                      || !Forms.parameter("day").isEmpty()
                      || time.toLocalTime().equals(LocalTime.MIDNIGHT));
          form.putIfAbsent(
              "cause", (found == null ? Cleaning.Cause.MANUAL : found.cleaning().cause()).name());
        });
  }

  private Instant usualTime(LocalDate newest, ZoneId zone) {
    return Collections.min(
        List.of(
            newest.atTime(LocalTime.NOON).atZone(zone).toInstant(),
            clock.instant().truncatedTo(ChronoUnit.MINUTES)));
  }

  public void label(boolean cleaning) {
    Moment shown = requireNonNull(getMoment());
    OffsetDateTime time = shown.found == null ? shown.time : shown.found.time();
    String typed = cleaning ? Forms.parameter("typed") : "";
    changeAndGoBack(
        () ->
            labels.put(
                siteKey(),
                key(),
                Request.timed(
                    Forms.toJson(form, Set.of())
                        .add("time", typed.isEmpty() ? time.toInstant().toString() : typed)
                        .add("cleaning", cleaning)
                        .build(),
                    NewLabel::read)));
  }

  public void removeLabel() {
    changeAndGoBack(() -> labels.remove(siteKey(), key(), Forms.id("label")));
  }

  private static void changeAndGoBack(Runnable change) {
    Forms.attempt(
        () -> {
          change.run();
          Faces.redirect("/dirt?site=%s&installation=%s#cleanings", siteKey(), key());
        });
  }

  /** A postback needs it before any action, to know which buttons the page has. */
  public @Nullable Moment getMoment() {
    if (moment == null && Faces.isPostback() && !Faces.isResponseComplete()) {
      load();
    }
    return moment;
  }

  public List<SignalChart> getSignals() {
    if (signals == null) {
      Moment shown = requireNonNull(moment);
      ZoneId zone = shown.history.dirt().site().zone();
      Instant instant = shown.time.toInstant();
      LocalDate date = shown.time.toLocalDate();
      TimeSpan span =
          shown.wholeDay
              ? TimeSpan.of(new Days(date, date), zone)
              : new TimeSpan(instant.minus(AROUND), instant.plus(AROUND));
      signals =
          findings.signals(siteKey(), key(), span).stream()
              .map(one -> SignalChart.of(one, span, instant, zone, texts))
              .toList();
    }
    return signals;
  }

  public String getSoilingChart() {
    return SoilingChart.of(requireNonNull(moment).history, texts);
  }

  public Map<String, String> getForm() {
    return form;
  }

  private static String siteKey() {
    return Forms.parameter("site");
  }

  private static String key() {
    return Forms.parameter("installation");
  }
}
