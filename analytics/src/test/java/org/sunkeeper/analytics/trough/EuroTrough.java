package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.readings.Series;

/** A measured test day of the EuroTrough collector at Almería. */
public record EuroTrough(LocalDate date, LoopReadings readings) {

  public static final Loop LOOP =
      new Loop(
          Collector.EVACUATED,
          70.8,
          5.76,
          0.066,
          0.070,
          Fluid.SYLTHERM_800,
          Axis.EAST_WEST,
          List.of());

  public static EuroTrough on(String date) {
    List<String[]> rows =
        SharedData.lines("trough/eurotrough_" + date + ".csv").stream()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    long[] timesMs =
        rows.stream()
            .mapToLong(row -> OffsetDateTime.parse(row[0]).toInstant().toEpochMilli())
            .toArray();
    IntFunction<Series> column =
        at ->
            new Series(
                timesMs, rows.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray());
    return new EuroTrough(
        LocalDate.parse(date),
        new LoopReadings(
            column.apply(1),
            column.apply(2),
            column.apply(3),
            true,
            column.apply(4),
            column.apply(5),
            column.apply(7),
            column.apply(9)));
  }

  public LoopSamples samples() {
    return new LoopSamples(LOOP, Logged.ALMERIA, readings);
  }

  public Lesson lesson() {
    return Lesson.of(date, Logged.ALMERIA, samples()).orElseThrow();
  }

  /** Predicted less measured outlet, from 30 minutes after first focus at flows over 1 kg/s. */
  public Series missesC(Calibration calibration) {
    double[] predictedC = OutletPrediction.of(samples(), calibration);
    long[] timesMs = readings.focus().timesMs();
    int focused =
        IntStream.range(0, timesMs.length)
            .filter(i -> readings.focus().values()[i] > 0)
            .findFirst()
            .orElseThrow();
    int[] scored =
        IntStream.range(0, timesMs.length)
            .filter(
                i -> timesMs[i] >= timesMs[focused] + 1_800_000 && readings.flow().values()[i] > 1)
            .toArray();
    return new Series(
        Arrays.stream(scored).mapToLong(i -> timesMs[i]).toArray(),
        Arrays.stream(scored)
            .mapToDouble(i -> predictedC[i] - readings.outletC().values()[i])
            .toArray());
  }

  public double rmseC(Calibration calibration) {
    double[] misses = missesC(calibration).values();
    return Math.sqrt(StatUtils.sumSq(misses) / misses.length);
  }
}
