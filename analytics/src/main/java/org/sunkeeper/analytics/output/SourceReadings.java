package org.sunkeeper.analytics.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Series;

/**
 * One source of an array's output, with its sensors checked and added up.
 *
 * @param powerW NaN where any part is not known. A meter's is the mean of each interval up to a
 *     day.
 */
record SourceReadings(
    Witness witness, Series powerW, List<SensorDoubt> doubts, List<OutputSensor> sensors) {
  private static final long LONGEST_MS = Duration.ofHours(26).toMillis();

  /** Also without the readings that other sources have cast doubt on. */
  static SourceReadings of(
      List<OutputSensor> sensors,
      List<SensorDoubt> byOthers,
      Series lightWm2,
      double ratedW,
      Grid grid) {
    List<Witness.Part> parts = new ArrayList<>();
    List<Series> powersW = new ArrayList<>();
    List<SensorDoubt> doubts = new ArrayList<>(byOthers);
    for (OutputSensor sensor : sensors) {
      if (sensor instanceof OutputSensor.Power power) {
        CheckedPower checked = CheckedPower.of(power, lightWm2, ratedW, grid.location);
        CheckedPower.blank(checked.powerW(), byOthers);
        parts.add(
            new Witness.Part(sensor.key(), sensor.sinceMs(), Amounts.ofPower(checked.powerW()), 0));
        powersW.add(checked.powerW());
        doubts.addAll(checked.doubts());
      } else if (sensor instanceof OutputSensor.Meter meter) {
        Amounts amounts = meter.account().amounts();
        parts.add(
            new Witness.Part(
                sensor.key(), sensor.sinceMs(), amounts, meter.account().resolutionWh()));
        powersW.add(rising(amounts.where(i -> amounts.lengthMs(i) <= LONGEST_MS).meanPowerW()));
        meter.account().doubts().forEach(doubt -> doubts.add(doubt.of(sensor.key())));
      }
    }
    return new SourceReadings(
        new Witness(sensors.get(0).source(), parts, grid), sum(sensors, powersW), doubts, sensors);
  }

  /** Two totals can claim one day, as where a logger's rhythm changes. */
  private static Series rising(Series series) {
    long[] latestMs = series.timesMs().clone();
    Arrays.parallelPrefix(latestMs, Math::max);
    int[] kept =
        IntStream.range(0, series.size())
            .filter(i -> i == 0 || latestMs[i] > latestMs[i - 1])
            .toArray();
    return new Series(
        Arrays.stream(kept).mapToLong(i -> latestMs[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> series.values()[i]).toArray());
  }

  /** At each time, of the sensors that had begun by then. */
  private static Series sum(List<OutputSensor> sensors, List<Series> powersW) {
    long[] beginningsMs =
        sensors.stream().mapToLong(OutputSensor::sinceMs).distinct().sorted().toArray();
    List<Series> pieces = new ArrayList<>();
    for (int at = 0; at < beginningsMs.length; at++) {
      long fromMs = beginningsMs[at];
      List<Series> begun =
          IntStream.range(0, sensors.size())
              .filter(i -> sensors.get(i).sinceMs() <= fromMs)
              .mapToObj(powersW::get)
              .toList();
      pieces.add(
          (begun.size() == 1 ? begun.get(0) : Series.sum(begun))
              .between(
                  at == 0 ? Long.MIN_VALUE : fromMs,
                  at + 1 < beginningsMs.length ? beginningsMs[at + 1] : Long.MAX_VALUE));
    }
    return Series.concat(pieces);
  }

  Source source() {
    return witness.source;
  }
}
