package org.sunkeeper.web.frame;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.sunkeeper.analytics.readings.Days;

/**
 * Lines over time, as a Chart.js configuration. Times are sent as the site's wall clock and drawn
 * as UTC, so the browser's zone plays no part.
 */
public final class TimeChart {
  public static final long DAY_MS = Duration.ofDays(1).toMillis();

  private final JsonArrayBuilder datasets = JSON.createArrayBuilder();

  public TimeChart with(String label, JsonArrayBuilder points) {
    datasets.add(JSON.createObjectBuilder().add("label", label).add("data", points));
    return this;
  }

  /** The settings are for the page's own script. */
  public String toJson(long fromMs, long toMs, JsonObjectBuilder settings) {
    JsonObject chart =
        JSON.createObjectBuilder()
            .add("type", "line")
            .add("data", JSON.createObjectBuilder().add("datasets", datasets))
            .add("sunkeeper", settings.add("from", fromMs).add("to", toMs))
            .build();
    // PrimeFaces writes this into a script as it is.
    return chart.toString().replace("<", "\\u003c");
  }

  public String toJson(Days range, JsonObjectBuilder settings) {
    return toJson(
        range.first().toEpochDay() * DAY_MS, (range.last().toEpochDay() + 1) * DAY_MS, settings);
  }

  /** A value that is not known breaks the line. */
  public static JsonObjectBuilder point(long x, double y) {
    JsonObjectBuilder point = JSON.createObjectBuilder().add("x", x);
    return Double.isFinite(y)
        ? point.add("y", Math.round(y * 10_000) / 10_000.0)
        : point.addNull("y");
  }

  public static long noonMs(LocalDate date) {
    return date.toEpochDay() * DAY_MS + DAY_MS / 2;
  }

  public static long wallClockMs(long timeMs, ZoneId zone) {
    return timeMs
        + 1000L * zone.getRules().getOffset(Instant.ofEpochMilli(timeMs)).getTotalSeconds();
  }
}
