package org.sunkeeper.web.trough;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.ejb.trough.LoopReport;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/** A day's profiles for the page's script, which draws the profile, its slider and the heat map. */
final class ProfileChart {
  private static final int MOST_MOMENTS = 1000;

  /** The time axis shows this much of the standstill on either side of the flow. */
  private static final long STANDING_SHOWN_MS = Duration.ofMinutes(20).toMillis();

  private ProfileChart() {}

  /** The slider starts at a time on the site's clock, or else at the day's hottest moment. */
  static String of(LoopReport report, Optional<LocalTime> start, Texts texts) {
    ZoneId zone = report.summary().site().zone();
    Loop loop = report.design().loop();
    List<Profile> shown = thinned(report.profiles());
    JsonArrayBuilder moments = JSON.createArrayBuilder();
    shown.forEach(
        one ->
            moments.add(
                JSON.createObjectBuilder()
                    .add("time", TimeChart.wallClockMs(one.timeMs(), zone))
                    .add("flow", Answers.number(one.flowLS()))
                    .add("inlet", one.inletC())
                    .add("outlet", one.outletC())
                    .add("predicted", Answers.number(one.predictedOutletC()))
                    .add("segments", tenths(one.segmentsC()))
                    .add("errors", tenths(one.errorsC()))
                    .add("outside", one.flows() && !report.estimator().covers(loop, one))));
    Comparator<Profile> nearness =
        start
            .map(
                time ->
                    Comparator.comparingLong(
                        (Profile one) ->
                            Duration.between(
                                    time,
                                    LocalTime.ofInstant(Instant.ofEpochMilli(one.timeMs()), zone))
                                .abs()
                                .toMillis()))
            .orElse(
                Comparator.comparing((Profile one) -> !one.flows())
                    .thenComparingDouble(one -> -one.hottestC()));
    return new TimeChart()
        .toJson(
            TimeChart.wallClockMs(shown.get(0).timeMs(), zone),
            TimeChart.wallClockMs(shown.get(shown.size() - 1).timeMs(), zone),
            along(report, texts)
                .add("moments", moments)
                .add("start", shown.indexOf(Collections.min(shown, nearness))));
  }

  /** Each loop's mean profile. */
  static String ofField(LoopReport report, Texts texts) {
    JsonArrayBuilder loops = JSON.createArrayBuilder();
    for (LoopReport.Neighbour one : report.field()) {
      LoopDay day = one.day();
      if (day != null && day.heat().meanSegmentsC().length > 0) {
        loops.add(
            JSON.createObjectBuilder()
                .add("name", one.line().name())
                .add("own", one.line().key().equals(report.line().key()))
                .add("odd", one.odd())
                .add("segments", tenths(day.heat().meanSegmentsC())));
      }
    }
    return new TimeChart().toJson(0, 0, along(report, texts).add("loops", loops));
  }

  private static JsonObjectBuilder along(LoopReport report, Texts texts) {
    JsonArrayBuilder passive = JSON.createArrayBuilder();
    report
        .design()
        .loop()
        .passive()
        .forEach(span -> passive.add(JSON.createArrayBuilder().add(span.fromM()).add(span.toM())));
    return JSON.createObjectBuilder()
        .add("length", report.design().loop().lengthM())
        .add("passive", passive)
        .add("limit", report.design().limit().celsius())
        .add("warnsFrom", report.design().limit().warnsFromC())
        .add("axis", texts.get("trough.fromInlet"))
        .add("limitLabel", texts.get("trough.limit"));
  }

  /** Where there are too many, the hottest of each few stands for them. */
  private static List<Profile> thinned(List<Profile> all) {
    LongSummaryStatistics flowMs =
        all.stream().filter(Profile::flows).mapToLong(Profile::timeMs).summaryStatistics();
    List<Profile> near =
        all.stream()
            .filter(
                one ->
                    one.timeMs() >= flowMs.getMin() - STANDING_SHOWN_MS
                        && one.timeMs() <= flowMs.getMax() + STANDING_SHOWN_MS)
            .toList();
    int each = (near.size() + MOST_MOMENTS - 1) / MOST_MOMENTS;
    return IntStream.iterate(0, from -> from < near.size(), from -> from + each)
        .mapToObj(
            from ->
                Collections.max(
                    near.subList(from, Math.min(near.size(), from + each)),
                    Comparator.comparing(Profile::flows).thenComparingDouble(Profile::hottestC)))
        .toList();
  }

  private static JsonArrayBuilder tenths(double[] values) {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    Arrays.stream(values).forEach(value -> list.add(BigDecimal.valueOf(Math.round(10 * value), 1)));
    return list;
  }
}
