package org.sunkeeper.ejb.charts;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * What an address asks to be drawn.
 *
 * @param series the ids of curves
 * @param alarm whose evidence fills in what is not asked for, or 0
 */
public record ChartChoice(
    List<String> series, TimeSpan.Bounds bounds, boolean scatter, long alarm) {
  public static final int MOST_SERIES = 8;

  /** From the parameters of a query. */
  public static ChartChoice of(Map<String, List<String>> query) {
    Function<String, String> first =
        name -> query.getOrDefault(name, List.of()).stream().findFirst().orElse("");
    String alarm = first.apply("alarm");
    if (!alarm.matches("\\d{0,18}")) {
      throw Refusal.notFound(Bundle.beside(ChartChoice.class).text("noun.alarm"), alarm);
    }
    return new ChartChoice(
        query.getOrDefault("series", List.of()).stream()
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList(),
        new TimeSpan.Bounds(first.apply("from"), first.apply("to")),
        first.apply("plot").equalsIgnoreCase("scatter"),
        alarm.isEmpty() ? 0 : Long.parseLong(alarm));
  }
}
