package org.sunkeeper.web.cleaning;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/**
 * One signal around a moment. A fast logger's samples are averaged, and the line breaks at gaps.
 */
public record SignalChart(String title, String json) {
  private static final int MOST_POINTS = 1200;

  static SignalChart of(
      CleaningFindings.Plotted plotted, TimeSpan span, Instant moment, ZoneId zone, Texts texts) {
    long[] timesMs = plotted.series().timesMs();
    long bucketMs = Duration.between(span.from(), span.to()).toMillis() / MOST_POINTS;
    Steps steps = new Steps(timesMs);
    JsonArrayBuilder points = JSON.createArrayBuilder();
    int from = 0;
    for (int to = 1; to <= timesMs.length; to++) {
      boolean continues = steps.continues(to - 1);
      if (!continues || timesMs[to] - timesMs[from] >= bucketMs) {
        long atMs = TimeChart.wallClockMs((timesMs[from] + timesMs[to - 1]) / 2, zone);
        points.add(
            TimeChart.point(
                atMs, Arrays.stream(plotted.series().values(), from, to).average().orElseThrow()));
        if (!continues) {
          points.add(TimeChart.point(atMs + 1, Double.NaN));
        }
        from = to;
      }
    }
    String title = texts.get("quantity." + plotted.quantity());
    return new SignalChart(
        title,
        new TimeChart()
            .with(title, points)
            .toJson(
                TimeChart.wallClockMs(span.from().toEpochMilli(), zone),
                TimeChart.wallClockMs(span.to().toEpochMilli(), zone),
                JSON.createObjectBuilder()
                    .add("unit", texts.unit(plotted.quantity().units().get(0).symbol()))
                    .add("moment", TimeChart.wallClockMs(moment.toEpochMilli(), zone))));
  }
}
