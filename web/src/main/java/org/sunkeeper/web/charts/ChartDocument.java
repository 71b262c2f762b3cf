package org.sunkeeper.web.charts;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.ZoneId;
import java.util.Arrays;
import org.sunkeeper.ejb.charts.Curve;
import org.sunkeeper.ejb.charts.Explorer;
import org.sunkeeper.web.api.Answers;

/** A chart, as its route answers it and its page draws it. */
final class ChartDocument {
  private ChartDocument() {}

  static JsonObject of(Explorer.Chart chart) {
    Explorer.Frame frame = chart.frame();
    ZoneId zone = frame.site().zone();
    JsonArrayBuilder series = JSON.createArrayBuilder();
    chart
        .points()
        .forEach(
            points -> {
              JsonArrayBuilder times = JSON.createArrayBuilder();
              Arrays.stream(points.values().timesMs()).forEach(times::add);
              JsonObjectBuilder one =
                  of(points.curve())
                      .add("timesMs", times)
                      .add("values", numbers(points.values().values()));
              series.add(frame.scatter() ? one.add("xs", numbers(points.xs())) : one);
            });
    JsonObjectBuilder document =
        JSON.createObjectBuilder()
            .add("from", Answers.iso(frame.span().from().atZone(zone).toOffsetDateTime()))
            .add("to", Answers.iso(frame.span().to().atZone(zone).toOffsetDateTime()))
            .add("zone", zone.getId())
            .add("byDays", frame.byDays())
            .add("series", series);
    return (frame.scatter() ? document.add("x", of(frame.curves().get(0))) : document).build();
  }

  private static JsonObjectBuilder of(Curve curve) {
    return JSON.createObjectBuilder()
        .add("id", curve.id())
        .add("label", curve.label())
        .add("unit", curve.unit())
        .add("stepped", curve.stepped())
        .add("daily", curve.daily());
  }

  private static JsonArrayBuilder numbers(double[] values) {
    JsonArrayBuilder list = JSON.createArrayBuilder();
    Arrays.stream(values).forEach(value -> list.add(Answers.number(value)));
    return list;
  }
}
