package org.sunkeeper.web.readings;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.readings.SensorHealth;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class SensorsPage {
  @Inject SensorHealth health;
  @Inject Texts texts;

  private SensorHealth.@Nullable Week week;

  public void load() {
    String page = Forms.parameter("page");
    Forms.load(
        () ->
            week =
                health.week(
                    Forms.parameter("site"),
                    Times.optionalDate("last", Forms.parameter("last")),
                    page.matches("\\d{1,4}") ? Integer.parseInt(page) : 1,
                    Forms.parameter("sensor"),
                    Forms.parameter("q")));
  }

  public SensorHealth.@Nullable Week getWeek() {
    return week;
  }

  public String link(String sensor, int page) {
    SensorHealth.Week shown = requireNonNull(week);
    return "/sensors?site=%s&last=%s&page=%d&sensor=%s&q=%s"
        .formatted(
            shown.siteKey(),
            shown.days().last(),
            page,
            sensor,
            URLEncoder.encode(Forms.parameter("q"), StandardCharsets.UTF_8));
  }

  public String correcting(String sensor) {
    return "/corrections?site=%s&sensor=%s".formatted(requireNonNull(week).siteKey(), sensor);
  }

  public String text(String key, String sensor) {
    return Bundle.beside(SensorsPage.class).text(key, sensor);
  }

  public String getChart() {
    SensorHealth.Week shown = requireNonNull(week);
    SensorHealth.Plot plot = requireNonNull(shown.plot());
    return ReadingsChart.of(plot.received(), plot.flags(), plot.line().unit(), shown.zone(), texts);
  }

  public String flags(SensorHealth.Line line) {
    return line.flags().isEmpty()
        ? texts.get("sensors.noFlags")
        : line.flags().entrySet().stream()
            .map(one -> texts.count(one.getValue()) + " " + texts.get("flag." + one.getKey()))
            .collect(Collectors.joining(", "));
  }

  public String completeness(SensorHealth.Line line) {
    return Double.isNaN(line.completeness())
        ? Figures.UNKNOWN
        : Figures.percent(line.completeness());
  }

  public String latest(SensorHealth.Line line) {
    return Double.isNaN(line.latestValue())
        ? Figures.UNKNOWN
        : Figures.brief(line.latestValue()) + " " + texts.unit(line.unit());
  }
}
