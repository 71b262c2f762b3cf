package org.sunkeeper.ejb.faults;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.OutputAccount;
import org.sunkeeper.analytics.output.OutputSensor;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.readings.CheckedReadings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** An array's account of output, from readings that are not stored. */
final class OutputTrials {
  private OutputTrials() {}

  static Optional<OutputTrial> of(Installation array, Map<String, Series> received) {
    PvPlant plant = PvArrays.plant(array);
    Location location = plant.location();
    Function<Sensor, CheckedReadings> read =
        sensor ->
            CheckedReadings.of(
                sensor,
                received.getOrDefault(sensor.key(), Series.EMPTY),
                plant.array().ratedPowerW(),
                timeMs -> false);
    List<OutputSensor> sensors =
        OutputSensors.of(
            array,
            read,
            sensor ->
                Arrays.stream(received.getOrDefault(sensor.key(), Series.EMPTY).timesMs())
                    .boxed()
                    .findFirst()
                    .map(timeMs -> location.startOf(location.dateOf(timeMs))));
    LongSummaryStatistics timesMs =
        sensors.stream()
            .flatMapToLong(
                sensor ->
                    Arrays.stream(received.getOrDefault(sensor.key(), Series.EMPTY).timesMs()))
            .summaryStatistics();
    if (timesMs.getCount() == 0) {
      return Optional.empty();
    }
    Days span =
        OutputAccount.reach(
            new Days(location.dateOf(timesMs.getMin()), location.dateOf(timesMs.getMax()))
                .widenedBy(1),
            sensors.stream()
                .flatMap(
                    sensor ->
                        sensor instanceof OutputSensor.Meter meter
                            ? Stream.of(meter.account())
                            : Stream.empty())
                .toList(),
            location);
    Series lightWm2 =
        array.sensors(Quantity.POA_IRRADIANCE).stream()
            .findFirst()
            .map(sensor -> read.apply(sensor).usable())
            .orElse(Series.EMPTY);
    Function<List<OutputSensor>, Collection<DayOutput>> account =
        some ->
            new OutputAccount(
                    plant.array(), location, plant.alternatingCurrent(), span, some, lightWm2)
                .days()
                .values();
    Collection<DayOutput> days = account.apply(sensors);
    return days.stream()
        .collect(Collectors.groupingBy(DayOutput::source, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(
            source ->
                new OutputTrial(
                    array.sensors(OutputSensors.quantityOf(source)).get(0).key(),
                    DoubtWords.source(source),
                    days.stream().anyMatch(day -> day.source().isDc()),
                    kwh(days),
                    kwh(
                        account.apply(
                            sensors.stream()
                                .filter(sensor -> sensor.source() == Source.COUNTER)
                                .toList())),
                    remarks(array, days)));
  }

  private static double kwh(Collection<DayOutput> days) {
    return days.stream()
        .mapToDouble(DayOutput::kwh)
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** One for each sensor. */
  private static List<OutputTrial.Remark> remarks(Installation array, Collection<DayOutput> days) {
    return days.stream()
        .flatMap(day -> day.doubts().stream())
        .collect(
            Collectors.toMap(
                SensorDoubt::sensor, doubt -> doubt, (older, newer) -> newer, LinkedHashMap::new))
        .values()
        .stream()
        .map(
            doubt -> {
              Sensor sensor = array.site().sensor(doubt.sensor()).orElseThrow();
              return new OutputTrial.Remark(
                  sensor.key(), DoubtWords.headline(doubt, sensor), DoubtWords.mend(doubt, sensor));
            })
        .toList();
  }
}
