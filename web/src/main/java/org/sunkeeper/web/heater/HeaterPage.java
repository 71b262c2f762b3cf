package org.sunkeeper.web.heater;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.heater.Night;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

@Named
@RequestScoped
public class HeaterPage {
  private static final int DAYS_LISTED = 10;
  private static final int LATER_DAYS_LISTED = 4;

  @Inject HeaterFindings findings;
  @Inject Texts texts;

  private HeaterFindings.@Nullable Report report;

  public void load() {
    Forms.load(
        () ->
            report =
                findings.report(
                    Forms.parameter("site"),
                    Forms.parameter("installation"),
                    Times.optionalDate("night", Forms.parameter("night"))));
  }

  public HeaterFindings.@Nullable Report getReport() {
    return report;
  }

  private HeaterFindings.Report shown() {
    return requireNonNull(report);
  }

  /** Those around the night that is shown, newest first. */
  public List<HeaterDay> getListed() {
    LocalDate last = requireNonNull(shown().date()).plusDays(LATER_DAYS_LISTED);
    return shown().history().stream()
        .filter(day -> !day.date().isAfter(last))
        .sorted(Comparator.comparing(HeaterDay::date).reversed())
        .limit(DAYS_LISTED)
        .toList();
  }

  public String getLossChart() {
    return trend(
        Figure.LOSS_COEFFICIENT, HeaterDay::night, shown().standing().estimate().lossCoefficient());
  }

  public String getRateChart() {
    return trend(
        Figure.COLLECTION_RATE,
        HeaterDay::collection,
        shown().standing().estimate().collectionRate());
  }

  public boolean isWithRates() {
    return shown().history().stream()
        .map(HeaterDay::collection)
        .anyMatch(one -> one != null && one.usable());
  }

  private String trend(
      Figure figure, Function<HeaterDay, @Nullable Measured> of, Estimate.Interval estimate) {
    List<HeaterDay> days = shown().history();
    JsonArrayBuilder points = JSON.createArrayBuilder();
    for (HeaterDay day : days) {
      Measured measured = of.apply(day);
      if (measured != null && measured.usable()) {
        points.add(
            TimeChart.point(TimeChart.noonMs(day.date()), measured.value())
                .add("error", 2 * measured.error())
                .add("link", link(day.date())));
      }
    }
    return new TimeChart()
        .with(figure.label(), points)
        .toJson(
            new Days(days.get(0).date(), days.get(days.size() - 1).date()),
            JSON.createObjectBuilder()
                .add("unit", figure.unit())
                .add("daily", true)
                .add("band", JSON.createArrayBuilder().add(estimate.low()).add(estimate.high())));
  }

  public String getNightChart() {
    Night night = requireNonNull(shown().night());
    ZoneId zone = shown().summary().site().zone();
    long[] timesMs =
        Arrays.stream(night.samples().timesMs())
            .map(timeMs -> TimeChart.wallClockMs(timeMs, zone))
            .toArray();
    Function<double[], JsonArrayBuilder> line =
        values -> {
          JsonArrayBuilder points = JSON.createArrayBuilder();
          IntStream.range(0, values.length)
              .forEach(i -> points.add(TimeChart.point(timesMs[i], values[i])));
          return points;
        };
    return new TimeChart()
        .with(texts.get("night.fit"), line.apply(night.fittedC()))
        .with(texts.get("night.tank"), line.apply(night.samples().tankC()))
        .with(texts.get("night.air"), line.apply(night.samples().airC()))
        .toJson(
            timesMs[0],
            timesMs[timesMs.length - 1] + 1,
            JSON.createObjectBuilder().add("unit", "°C"));
  }

  public String link(LocalDate night) {
    return "/water-heater?site=%s&installation=%s&night=%s#night"
        .formatted(shown().summary().site().key(), shown().line().key(), night);
  }

  /** One of the heater's figures, as a form takes it. */
  public String plain(String figure) {
    return Forms.plain(shown().figures()[Figure.valueOf(figure).index()]);
  }

  public String getWhatIf() {
    return Figure.ROOF.stream()
        .map(figure -> figure.field() + "=" + plain(figure.name()))
        .collect(Collectors.joining("&", "/heater-estimate?", ""));
  }
}
