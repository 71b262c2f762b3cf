package org.sunkeeper.analytics.faults.strings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.readings.Series;

/** Sums the currents of an array's strings up into {@link StringDay}s. */
@Internal
public final class StringSurveyor {
  private static final double LOWEST_SUN = 0.15;

  /** Below this, offsets and shadows are as large as the current. */
  private static final double LEAST_A = 0.5;

  private static final double LEAST_SHARE_OF_PEAK = 0.15;
  private static final double FLOWING_FROM = 0.1;

  /** Of the voltage at the maximum power point of crystalline modules. */
  private static final double VOLTAGE_PER_K = -0.0038;

  private final OperatingConditions conditions;
  private final List<Measured> strings;
  private final List<double[]> currentsA;

  /** Its peers are the strings of the same group, which see the same sun. */
  public record Measured(String sensor, String group, Series currentA) {}

  private StringSurveyor(OperatingConditions conditions, List<Measured> strings) {
    this.conditions = conditions;
    this.strings = strings;
    long[] timesMs = conditions.timesMs();
    currentsA = strings.stream().map(one -> one.currentA.at(timesMs)).toList();
  }

  /** Without the samples at which an inverter held back, since it may do so input by input. */
  public static List<StringDay> of(
      OperatingConditions conditions, List<Measured> strings, IntPredicate heldBack) {
    StringSurveyor surveyor = new StringSurveyor(conditions, strings);
    return conditions.days().stream()
        .map(day -> surveyor.survey(day, heldBack))
        .filter(day -> !day.slots().isEmpty())
        .map(day -> StringDay.fromBytes(day.date(), day.toBytes()))
        .toList();
  }

  private StringDay survey(OperatingConditions.Day day, IntPredicate heldBack) {
    long noonMs = conditions.location().solarNoonMs(day.date());
    IntFunction<Object> slotOf = i -> DaySurvey.slotOf(conditions.timeMs(i), noonMs);
    List<StringDay.Slot> slots =
        Groups.consecutive(
                day.indexes()
                    .filter(i -> conditions.sunUp(i) >= LOWEST_SUN && !heldBack.test(i))
                    .toArray(),
                slotOf)
            .stream()
            .map(samples -> slot((Integer) slotOf.apply(samples[0]), samples))
            .toList();
    double leastA =
        Math.max(
            LEAST_A,
            LEAST_SHARE_OF_PEAK
                * Quantiles.of(slots.stream().mapToDouble(StringDay.Slot::peerA).toArray(), 0.9));
    return new StringDay(
        day.date(),
        strings.stream().map(Measured::sensor).toList(),
        slots.stream().filter(slot -> slot.peerA() >= leastA).toList());
  }

  private StringDay.Slot slot(int index, int[] all) {
    // Under passing clouds, means are comparable only over the same samples.
    List<double[]> reporting =
        currentsA.stream()
            .filter(one -> Arrays.stream(all).anyMatch(i -> !Double.isNaN(one[i])))
            .toList();
    int[] samples =
        Arrays.stream(all)
            .filter(i -> reporting.stream().noneMatch(one -> Double.isNaN(one[i])))
            .toArray();
    double[] meansA = currentsA.stream().mapToDouble(one -> mean(samples, i -> one[i])).toArray();
    Map<String, Double> peersA = new HashMap<>();
    double[] shares = new double[meansA.length];
    for (int at = 0; at < shares.length; at++) {
      double peerA = peersA.computeIfAbsent(strings.get(at).group, group -> peerA(group, meansA));
      shares[at] = peerA >= LEAST_A ? meansA[at] / peerA : Double.NaN;
    }
    double accountedW =
        mean(samples, i -> voltage(i) * currentsA.stream().mapToDouble(one -> one[i]).sum());
    return new StringDay.Slot(
        index,
        mean(all, conditions::sunUp),
        peersA.values().stream().filter(Double::isFinite).mapToDouble(one -> one).max().orElse(0),
        mean(samples, conditions::powerW) / accountedW,
        shares);
  }

  /** The upper median of those that carry current. NaN for a string that has no peer. */
  private double peerA(String group, double[] meansA) {
    double[] known =
        IntStream.range(0, meansA.length)
            .filter(at -> strings.get(at).group.equals(group))
            .mapToDouble(at -> meansA[at])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (known.length < 2) {
      return Double.NaN;
    }
    // One sensor's glitch must not make all others look dead.
    double highA =
        known[known.length - (known.length > 3 && known[known.length - 2] >= LEAST_A ? 2 : 1)];
    double[] flowing =
        Arrays.stream(known).filter(amperes -> amperes >= FLOWING_FROM * highA).toArray();
    return flowing.length == 0 ? 0 : flowing[flowing.length / 2];
  }

  /** The measured one, or else something that keeps in proportion to it. */
  private double voltage(int i) {
    if (conditions.voltageV(i) > 0) {
      return conditions.voltageV(i);
    }
    return Double.isNaN(conditions.moduleC(i))
        ? 1
        : 1 + VOLTAGE_PER_K * (conditions.moduleC(i) - 25);
  }

  private static double mean(int[] samples, IntToDoubleFunction value) {
    return Arrays.stream(samples).mapToDouble(value).average().orElse(Double.NaN);
  }
}
