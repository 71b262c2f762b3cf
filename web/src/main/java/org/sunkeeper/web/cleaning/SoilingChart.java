package org.sunkeeper.web.cleaning;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.cleaning.SoilingHistory;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/** The sawtooth with its uncertainty, each day's own measurement, the rain and the cleanings. */
final class SoilingChart {
  /** Two standard errors hold the true ratio on about 95 % of days. */
  static final double SHOWN_DEVIATIONS = 2;

  private SoilingChart() {}

  static String of(SoilingHistory history, Texts texts) {
    Days range =
        new Days(
            history.days().isEmpty() ? history.range().first() : history.days().get(0).date(),
            history.range().last());
    Map<LocalDate, SoilingDay> byDate =
        history.days().stream().collect(Collectors.toMap(SoilingDay::date, day -> day));
    Function<ToDoubleFunction<SoilingDay>, JsonArrayBuilder> percent =
        share ->
            daily(
                range,
                date ->
                    Optional.ofNullable(byDate.get(date))
                        .map(day -> 100 * share.applyAsDouble(day))
                        .orElse(Double.NaN));
    JsonArrayBuilder cleanings = JSON.createArrayBuilder();
    for (Seen seen :
        history.cleanings().stream().filter(one -> range.contains(one.date())).toList()) {
      cleanings.add(
          JSON.createObjectBuilder()
              .add("at", seen.date().toEpochDay() * TimeChart.DAY_MS)
              .add("label", texts.get("dirt.cleaned", Words.cause(seen.cleaning()))));
    }
    return new TimeChart()
        .with(texts.get("dirt.ratio"), percent.apply(SoilingDay::ratio))
        .with(texts.get("dirt.measured"), percent.apply(SoilingDay::measured))
        .with("", percent.apply(day -> day.ratio() - SHOWN_DEVIATIONS * day.error()))
        .with("", percent.apply(day -> day.ratio() + SHOWN_DEVIATIONS * day.error()))
        .with(
            texts.get("dirt.rain"),
            daily(range, date -> history.rain().mmByDay().getOrDefault(date, Double.NaN)))
        .toJson(range, JSON.createObjectBuilder().add("daily", true).add("cleanings", cleanings));
  }

  private static JsonArrayBuilder daily(Days range, ToDoubleFunction<LocalDate> value) {
    JsonArrayBuilder points = JSON.createArrayBuilder();
    range
        .dates()
        .forEach(
            date -> points.add(TimeChart.point(TimeChart.noonMs(date), value.applyAsDouble(date))));
    return points;
  }
}
