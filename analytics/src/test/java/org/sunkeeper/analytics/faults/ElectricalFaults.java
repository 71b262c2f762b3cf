package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.plant.Location;

/** Faults injected into voltage and current. */
public final class ElectricalFaults {
  public static final LocalDate EUGENE_SPLIT = LocalDate.of(2013, 4, 20);

  private ElectricalFaults() {}

  /** One day's fault. An open circuit has no strings left. */
  public record Fault(State kind, double voltageLeft, double currentLeft, double ohm) {
    static final Fault NONE = new Fault(State.NORMAL, 1, 1, 0);
  }

  public static PvSamples operatingAt(
      PvSamples samples, IntToDoubleFunction voltageV, IntToDoubleFunction currentA) {
    double[] volts = IntStream.range(0, samples.size()).mapToDouble(voltageV).toArray();
    double[] amperes = IntStream.range(0, samples.size()).mapToDouble(currentA).toArray();
    return samples.withElectrical(volts, amperes).withPower(MathArrays.ebeMultiply(volts, amperes));
  }

  /** The simulator's samples, with the current that its power and voltage make. */
  public static PvSamples withCurrent(PvSamples samples) {
    return operatingAt(
        samples,
        i -> samples.voltageV()[i],
        i -> samples.voltageV()[i] == 0 ? 0 : samples.powerW()[i] / samples.voltageV()[i]);
  }

  public static PvSamples inject(PvSamples healthy, LongFunction<Fault> faultAt) {
    IntFunction<Fault> fault = i -> faultAt.apply(healthy.timesMs()[i]);
    IntToDoubleFunction currentA = i -> healthy.currentA()[i] * fault.apply(i).currentLeft;
    return operatingAt(
        healthy,
        i ->
            healthy.voltageV()[i] * fault.apply(i).voltageLeft
                - fault.apply(i).ohm * currentA.applyAsDouble(i),
        currentA);
  }

  /** For 3 strings of 8: every other day has one of the four kinds, of a random size. */
  public static LongFunction<Fault> onAlternateDays(Location location, LocalDate first, long seed) {
    return timeMs -> {
      long day = ChronoUnit.DAYS.between(first, location.dateOf(timeMs));
      if (day < 0 || day % 2 == 1) {
        return Fault.NONE;
      }
      SplittableRandom random = new SplittableRandom(1000 * seed + day);
      return switch (random.nextInt(4)) {
        case 0 -> new Fault(State.MODULES_OUT, 1 - random.nextInt(1, 3) / 8.0, 1, 0);
        case 1 -> new Fault(State.STRINGS_OUT, 1, 1 - random.nextInt(1, 3) / 3.0, 0);
        case 2 -> new Fault(State.OPEN_CIRCUIT, 21.9 / 17.9, 0, 0);
        default -> new Fault(State.HIGH_RESISTANCE, 1, 1, random.nextDouble(3, 5));
      };
    };
  }

  /** Each kind's share of right answers, over the samples with 200 W/m² or more from a date on. */
  public static Map<State, Double> accuracies(
      MeasuredArray healthy,
      LocalDate first,
      LongFunction<Fault> truth,
      IntFunction<State> answer) {
    PvSamples samples = healthy.samples();
    long fromMs = healthy.plant().location().startOf(first).toEpochMilli();
    IntFunction<State> kind = i -> truth.apply(samples.timesMs()[i]).kind;
    return IntStream.range(0, samples.size())
        .filter(i -> samples.timesMs()[i] >= fromMs && samples.irradianceWm2()[i] >= 200)
        .boxed()
        .collect(
            Collectors.groupingBy(
                kind::apply,
                TreeMap::new,
                Collectors.averagingDouble(i -> kind.apply(i) == answer.apply(i) ? 1 : 0)));
  }
}
