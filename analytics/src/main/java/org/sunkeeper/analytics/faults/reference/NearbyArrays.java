package org.sunkeeper.analytics.faults.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Arrays at other sites, as witnesses of an array's light. Each must prove by its readings that it
 * has the same weather, and counts at its own usual level, since every roof has its own losses.
 */
@Internal
public final class NearbyArrays {
  /** With fewer, one owner's fault would pass for weather, and one owner's power would show. */
  public static final int FEWEST = 3;

  private static final int FEWEST_DAYS = 3;
  private static final double LEAST_SHARED_DAYS = 0.5;
  private static final double LEAST_CLEAR_SKY_SHARE = 0.3;

  /** The median step of the logarithm of their days' ratio, from one day to the next. */
  private static final double SAME_WEATHER_WITHIN = 0.06;

  private final OperatingConditions conditions;
  private final List<double[]> witnessesW;

  /** The clear sky's power is that of the array itself. */
  public NearbyArrays(
      OperatingConditions conditions, double[] clearW, List<NeighbourPower> nearby) {
    this.conditions = conditions;
    double leastW = LEAST_CLEAR_SKY_SHARE * conditions.array().ratedPowerW();
    List<int[]> days =
        conditions.days().stream()
            .map(
                day ->
                    day.indexes()
                        .filter(i -> clearW[i] >= leastW && conditions.powerW(i) > 0)
                        .toArray())
            .filter(samples -> samples.length > 2)
            .toList();
    double[] ownW = conditions.each(conditions::powerW);
    List<double[]> agreeing =
        nearby.stream()
            .map(one -> one.suggestedW(conditions, clearW))
            .filter(otherW -> agree(ratios(days, ownW, otherW), days.size()))
            .toList();
    double[] middleW = middle(agreeing);
    witnessesW =
        agreeing.stream()
            .map(
                otherW -> {
                  double level = Quantiles.median(ratios(days, otherW, middleW));
                  return Arrays.stream(otherW).map(watts -> watts / level).toArray();
                })
            .toList();
  }

  /** Of two sums over each day that has both. */
  private static double[] ratios(List<int[]> days, double[] oneW, double[] otherW) {
    return days.stream()
        .map(day -> Arrays.stream(day).filter(i -> oneW[i] > 0 && otherW[i] > 0).toArray())
        .filter(samples -> samples.length > 2)
        .mapToDouble(
            samples ->
                Arrays.stream(samples).mapToDouble(i -> oneW[i]).sum()
                    / Arrays.stream(samples).mapToDouble(i -> otherW[i]).sum())
        .toArray();
  }

  /** A fault of either is one step, and other weather is a step every day. */
  private static boolean agree(double[] ratios, int days) {
    return ratios.length >= Math.max(FEWEST_DAYS, LEAST_SHARED_DAYS * days)
        && Quantiles.median(
                IntStream.range(1, ratios.length)
                    .mapToDouble(day -> Math.abs(Math.log(ratios[day] / ratios[day - 1])))
                    .toArray())
            < SAME_WEATHER_WITHIN;
  }

  public boolean areEnough() {
    return witnessesW.size() >= FEWEST;
  }

  /** What the array would give if it did as well as they. NaN where too few are known. */
  public double[] referenceW() {
    return middle(witnessesW);
  }

  /** The mean of the upper middle, since a fault only ever lowers a witness. */
  private double[] middle(List<double[]> allW) {
    return conditions.each(
        i -> {
          double[] known =
              allW.stream()
                  .mapToDouble(oneW -> oneW[i])
                  .filter(Double::isFinite)
                  .sorted()
                  .toArray();
          return known.length < FEWEST
              ? Double.NaN
              : Arrays.stream(known, known.length / 3, known.length - known.length / 5)
                  .average()
                  .orElseThrow();
        });
  }
}
