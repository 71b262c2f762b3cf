package org.sunkeeper.web.faults;

import static org.sunkeeper.ejb.input.JsonText.JSON;
import static org.sunkeeper.web.frame.TimeChart.DAY_MS;
import static org.sunkeeper.web.frame.TimeChart.point;

import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.Loss;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/** Measured against expected power, with fault bands. */
final class PowerChart {

  private static final int MOST_POINTS = 1500;

  private final ArrayReport report;
  private final Texts texts;
  private final ZoneId zone;
  private final JsonArrayBuilder measured = JSON.createArrayBuilder();
  private final JsonArrayBuilder expected = JSON.createArrayBuilder();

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
      report.traces().forEach(this::addSamples);
    }
    JsonArrayBuilder bands = JSON.createArrayBuilder();
    for (Loss loss : report.episodes()) {
      bands.add(
          JSON.createObjectBuilder()
              .add("from", wallClockMs(loss.start().toInstant().toEpochMilli()))
              .add("to", wallClockMs(loss.end().toInstant().toEpochMilli()))
              .add("label", texts.faultClass(loss.faultClass())));
    }
    return new TimeChart()
        .with(texts.get("array.measured"), measured)
        .with(texts.get("array.expected"), expected)
        .toJson(
            report.range(),
            JSON.createObjectBuilder()
                .add("daily", daily)
                .add("unit", texts.get(daily ? "unit.kwhPerDay" : "unit.kw"))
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
  private void addSamples(Trace trace) {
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
          meanKw(trace.measuredW(), from, to),
          meanKw(trace.expectedW(), from, to));
      long nextMs = timesMs[to - 1] + steps.spanMs(to - 1);
      boolean reachesMidnight = wallClockMs(nextMs) / DAY_MS > wallClockMs(timesMs[0]) / DAY_MS;
      if (!continues && !reachesMidnight) {
        add(wallClockMs(nextMs), Double.NaN, Double.NaN);
      }
      from = to;
    }
  }

  private static double meanKw(float[] watts, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> watts[i] / 1000.0)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private void add(long wallClockMs, double measuredValue, double expectedValue) {
    measured.add(point(wallClockMs, measuredValue));
    expected.add(point(wallClockMs, expectedValue));
  }

  private long wallClockMs(long timeMs) {
    return TimeChart.wallClockMs(timeMs, zone);
  }
}
