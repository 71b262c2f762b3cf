package org.sunkeeper.analytics.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/** Faults injected into healthy samples, with the truth to score against. */
public record Injection(PvSamples healthy, PvSamples faulty, FaultClass[] truth) {
  private static final long HOUR_MS = 3_600_000;

  public static Injection of(PvArray array, PvSamples healthy, LongFunction<FaultClass> classAt) {
    FaultClass[] truth =
        Arrays.stream(healthy.timesMs()).mapToObj(classAt).toArray(FaultClass[]::new);
    double[] powerW = new double[healthy.size()];
    Arrays.setAll(powerW, i -> healthy.powerW()[i] * (1 - truth[i].lossShare(array)));
    return new Injection(healthy, healthy.withPower(powerW), truth);
  }

  /** One to nine modules out for 3 hours to 5 days, with 1 to 4 healthy days after each. */
  public static LongFunction<FaultClass> randomModules(long fromMs, long toMs, long seed) {
    Random random = new Random(seed);
    NavigableMap<Long, FaultClass> changes =
        new TreeMap<>(Map.of(Long.MIN_VALUE, FaultClass.NORMAL));
    List<Integer> bag = new ArrayList<>();
    long timeMs = fromMs;
    while (timeMs < toMs) {
      if (bag.isEmpty()) {
        IntStream.rangeClosed(1, 9).forEach(bag::add);
      }
      changes.put(timeMs, FaultClass.modulesOut(bag.remove(random.nextInt(bag.size()))));
      timeMs += random.nextLong(3 * HOUR_MS, 120 * HOUR_MS);
      changes.put(timeMs, FaultClass.NORMAL);
      timeMs += random.nextLong(24 * HOUR_MS, 96 * HOUR_MS);
    }
    return at -> changes.floorEntry(at).getValue();
  }

  public static LongFunction<FaultClass> stringOnAlternateDays(Location location, long fromMs) {
    return at ->
        FaultClass.stringsOut(at < fromMs ? 0 : (int) (location.dateOf(at).toEpochDay() % 2));
  }

  public static PvSamples withoutTemperature(PvSamples samples) {
    double[] unknown = new double[samples.size()];
    Arrays.fill(unknown, Double.NaN);
    return new PvSamples(
        samples.timesMs(), samples.powerW(), samples.irradianceWm2(), unknown, unknown, unknown);
  }

  public static PvSamples powerAlone(PvSamples samples) {
    return PvSamples.align(
        new Series(samples.timesMs(), samples.powerW()),
        Series.EMPTY,
        Series.EMPTY,
        Series.EMPTY,
        Series.EMPTY);
  }

  /** The samples that the benchmark scores: 200 W/m² or more, and over 0.7 % of rated power. */
  public int[] scored(PvArray array, long fromMs) {
    double leastW = 20 * array.ratedPowerW() / 2900;
    return IntStream.range(0, truth.length)
        .filter(i -> healthy.timesMs()[i] >= fromMs)
        .filter(i -> healthy.irradianceWm2()[i] >= 200 && healthy.powerW()[i] > leastW)
        .toArray();
  }

  /** The mean of the classes' accuracies. */
  public double accuracy(int[] scored, IntFunction<FaultClass> answer) {
    return Arrays.stream(scored)
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> truth[i],
                Collectors.averagingDouble(i -> truth[i].equals(answer.apply(i)) ? 1 : 0)))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }
}
