package org.sunkeeper.web.trough;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.trough.DayFit;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.trough.LoopReport;
import org.sunkeeper.ejb.trough.LoopReports;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

@Named
@RequestScoped
public class LoopPage {
  @Inject LoopReports reports;
  @Inject Texts texts;

  private @Nullable LoopReport report;
  private Optional<LocalTime> start = Optional.empty();

  public void load() {
    Forms.load(
        () -> {
          report =
              reports.report(
                  Forms.parameter("site"),
                  Forms.parameter("installation"),
                  Times.optionalDate("day", Forms.parameter("day")),
                  TroughRoutes.estimator(Forms.parameter("estimator")));
          start =
              Optional.of(Forms.parameter("at"))
                  .filter(text -> text.matches("([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d"))
                  .map(LocalTime::parse);
        });
  }

  public @Nullable LoopReport getReport() {
    return report;
  }

  private LoopReport shown() {
    return requireNonNull(report);
  }

  public String getProfileChart() {
    return ProfileChart.of(shown(), start, texts);
  }

  public String getFieldChart() {
    return ProfileChart.ofField(shown(), texts);
  }

  public String getLossChart() {
    return trend(texts.get("trough.loss"), "W/m", DayFit::lossWPerM, DayFit::lossErrorWPerM);
  }

  public String getEfficiencyChart() {
    return trend(
        texts.get("trough.efficiency"),
        "%",
        fit -> 100 * fit.efficiency(),
        fit -> 100 * fit.efficiencyError());
  }

  /** A daily figure, with two standard errors for the script to draw around it. */
  private String trend(
      String label, String unit, ToDoubleFunction<DayFit> value, ToDoubleFunction<DayFit> error) {
    List<LoopDay> days = shown().history();
    JsonArrayBuilder points = JSON.createArrayBuilder();
    for (LoopDay day : days) {
      DayFit fit = day.fit();
      if (fit != null && !Double.isNaN(value.applyAsDouble(fit))) {
        points.add(
            TimeChart.point(TimeChart.noonMs(day.date()), value.applyAsDouble(fit))
                .add("error", 2 * error.applyAsDouble(fit)));
      }
    }
    return new TimeChart()
        .with(label, points)
        .toJson(
            new Days(days.get(0).date(), days.get(days.size() - 1).date()),
            JSON.createObjectBuilder().add("unit", unit).add("daily", true));
  }

  public String link(String key, LocalDate date, String estimator) {
    return "/trough-loop?site=%s&installation=%s&day=%s&estimator=%s"
        .formatted(shown().summary().site().key(), key, date, estimator.toLowerCase(Locale.ROOT));
  }

  public String linkToDay(LocalDate date) {
    return link(shown().line().key(), date, shown().estimator().name());
  }

  /** Only the observer sees what passes along the loop. */
  public String linkToPeak(OffsetDateTime peak) {
    return link(shown().line().key(), peak.toLocalDate(), Estimator.OBSERVER.name())
        + "&at="
        + DateTimeFormatter.ofPattern("HH:mm:ss").format(peak);
  }

  public String loss(@Nullable DayFit fit) {
    return fit == null || !fit.knowsLoss()
        ? Figures.UNKNOWN
        : texts.get("trough.wattsAMetre", fit.lossWPerM());
  }

  public String efficiency(@Nullable DayFit fit) {
    return fit == null ? Figures.UNKNOWN : Figures.percent(fit.efficiency());
  }

  public String againstField(double share) {
    long tenths = Math.round(1000 * (share - 1));
    return Double.isNaN(share)
        ? Figures.UNKNOWN
        : (tenths > 0 ? "+" : tenths < 0 ? "−" : "") + Figures.percent(Math.abs(tenths) / 1000.0);
  }

  public double getHottestC() {
    return shown().profiles().stream().mapToDouble(Profile::hottestC).max().orElse(Double.NaN);
  }
}
