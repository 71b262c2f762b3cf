package org.sunkeeper.web.faults;

import static org.sunkeeper.ejb.input.JsonText.JSON;
import static org.sunkeeper.web.frame.TimeChart.DAY_MS;
import static org.sunkeeper.web.frame.TimeChart.point;

import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.Loss;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/** Two lines over an array's days, with fault bands. Each instance draws one chart. */
final class PowerChart {

  private static final int MOST_POINTS = 1500;

  private final ArrayReport report;
  private final Texts texts;
  private final ZoneId zone;
  private final JsonArrayBuilder first = JSON.createArrayBuilder();
  private final JsonArrayBuilder second = JSON.createArrayBuilder();

  PowerChart(ArrayReport report, Texts texts) {
    this.report = report;
    this.texts = texts;
    zone = report.summary().site().zone();
  }

  String toJson() {
    boolean daily = report.traces().isEmpty();
    if (daily) {
      addDays();
    } else {
      report
          .traces()
          .forEach(
              trace ->
                  addSamples(
                      trace,
                      i -> trace.measuredW()[i] / 1000.0,
                      i -> trace.expectedW()[i] / 1000.0));
    }
    return chart(
        "array.measured",
        "array.expected",
        texts.get(
            daily
                ? "unit.kwhPerDay." + report.notes().side()
                : report.dcPower() ? "unit.kwDc" : "unit.kw"));
  }

  /** Voltage and current in per cent of a healthy array's, or nothing if they are not known. */
  String toElectricalJson() {
    List<Trace> traces =
        report.traces().stream().filter(trace -> trace.voltageShare().length > 0).toList();
    for (Trace trace : traces) {
      addSamples(
          trace,
          i -> 100.0 * trace.voltageShare()[i],
          i -> 100.0 * trace.measuredW()[i] / trace.expectedW()[i] / trace.voltageShare()[i]);
    }
    return traces.isEmpty() ? "" : chart("episode.voltage", "episode.current", "%");
  }

  private String chart(String firstKey, String secondKey, String unit) {
    JsonArrayBuilder bands = JSON.createArrayBuilder();
    for (Loss loss : report.episodes()) {
      bands.add(
          JSON.createObjectBuilder()
              .add("from", wallClockMs(loss.start().toInstant().toEpochMilli()))
              .add("to", wallClockMs(loss.end().toInstant().toEpochMilli()))
              .add("label", loss.blame().words())
              .add("byDesign", loss.urgency() == null));
    }
    return new TimeChart()
        .with(texts.get(firstKey), first)
        .with(texts.get(secondKey), second)
        .toJson(
            report.range(),
            JSON.createObjectBuilder()
                .add("daily", report.traces().isEmpty())
                .add("unit", unit)
                .add("bands", bands));
  }

  private void addDays() {
    Map<LocalDate, DayEnergy> byDate =
        report.days().stream()
            .collect(Collectors.toMap(ArrayReport.Day::date, ArrayReport.Day::energy));
    for (LocalDate date : report.range().dates().toList()) {
      Optional<DayEnergy> energy = Optional.ofNullable(byDate.get(date));
      add(
          TimeChart.noonMs(date),
          energy.map(DayEnergy::energyKwh).orElse(Double.NaN),
          energy.map(DayEnergy::expectedKwh).orElse(Double.NaN));
    }
  }

  /** Averages a fast logger's samples, and breaks the line at gaps. */
  private void addSamples(
      Trace trace, IntToDoubleFunction firstValue, IntToDoubleFunction secondValue) {
    long bucketMs = report.range().count() * DAY_MS / MOST_POINTS;
    long[] timesMs = trace.timesMs();
    Steps steps = new Steps(timesMs);
    int from = 0;
    for (int to = 1; to <= timesMs.length; to++) {
      boolean continues = steps.continues(to - 1);
      if (continues && timesMs[to] - timesMs[from] < bucketMs) {
        continue;
      }
      add(
          wallClockMs((timesMs[from] + timesMs[to - 1]) / 2),
          mean(firstValue, from, to),
          mean(secondValue, from, to));
      long nextMs = timesMs[to - 1] + steps.spanMs(to - 1);
      long nextDay = wallClockMs(nextMs) / DAY_MS;
      boolean nextTraceGoesOn = nextDay > wallClockMs(timesMs[0]) / DAY_MS && hasTrace(nextDay);
      if (!continues && !nextTraceGoesOn) {
        add(wallClockMs(nextMs), Double.NaN, Double.NaN);
      }
      from = to;
    }
  }

  private boolean hasTrace(long epochDay) {
    return report.traces().stream()
        .anyMatch(
            trace ->
                trace.timesMs().length > 0 && wallClockMs(trace.timesMs()[0]) / DAY_MS == epochDay);
  }

  private static double mean(IntToDoubleFunction value, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private void add(long wallClockMs, double firstValue, double secondValue) {
    first.add(point(wallClockMs, firstValue));
    second.add(point(wallClockMs, secondValue));
  }

  private long wallClockMs(long timeMs) {
    return TimeChart.wallClockMs(timeMs, zone);
  }
}
