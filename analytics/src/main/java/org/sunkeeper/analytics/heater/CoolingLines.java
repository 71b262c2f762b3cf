package org.sunkeeper.analytics.heater;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * A tank's temperature against the kelvin-hours that it has stood above the air. A quiet tank gives
 * one falling line, whatever the air does, and its slope is the cooling rate.
 */
final class CoolingLines {
  /** In squared deviations. */
  private static final double CUT_PRICE = 22;

  private static final double STEP_PRICE = 11;
  private static final double DRAW_PRICE = 7;

  /** No real tank keeps closer to the law than this, however fine its thermometer. */
  private static final double LEAST_NOISE_C = 0.03;

  /** The air across a longer silence is not known. */
  private static final double LONGEST_GAP_HOURS = 1.6;

  final double noiseC;
  private final TankSamples samples;
  private final double[] kelvinHours;

  /** Readings that fall by about one step each look like a perfect line, but are only rounded. */
  private final double leastVariance;

  /** Running sums of x, y, x², xy and y². */
  private final double[][] sums;

  /** The samples from one index up to another. */
  record Part(int from, int to) {}

  /** The share of the difference to the air that is lost in an hour, with its standard error. */
  record Rate(double perHour, double error) {}

  CoolingLines(TankSamples samples) {
    this.samples = samples;
    double[] tankC = samples.tankC();
    kelvinHours = new double[samples.size()];
    sums = new double[samples.size() + 1][5];
    for (int i = 0; i < samples.size(); i++) {
      if (i > 0) {
        kelvinHours[i] =
            kelvinHours[i - 1]
                + samples.hours(i - 1, i)
                    * (tankC[i] - samples.airC()[i] + tankC[i - 1] - samples.airC()[i - 1])
                    / 2;
      }
      double x = kelvinHours[i];
      double y = tankC[i] - tankC[0];
      sums[i + 1] = MathArrays.ebeAdd(sums[i], new double[] {x, y, x * x, x * y, y * y});
    }
    double fallC =
        Quantiles.median(
            IntStream.range(1, tankC.length).mapToDouble(i -> tankC[i - 1] - tankC[i]).toArray());
    leastVariance =
        fallC > 0.75 * samples.resolutionC() ? Math.pow(samples.resolutionC(), 2) / 12 : 0;
    double[] bends =
        IntStream.range(1, samples.size() - 1)
            .mapToDouble(
                i ->
                    Math.abs(
                        tankC[i]
                            - tankC[i - 1]
                            - (tankC[i + 1] - tankC[i - 1])
                                * samples.hours(i - 1, i)
                                / samples.hours(i - 1, i + 1)))
            .toArray();
    // Rounding makes their median jump, so it only says which of them are noise and no event.
    double noiseUpToC = 5 * Quantiles.median(bends) + 1.1 * samples.resolutionC();
    // A sample's distance from the line through its neighbours has 1.5 times its variance.
    double variance =
        Arrays.stream(bends)
            .filter(bend -> bend <= noiseUpToC)
            .map(bend -> bend * bend / 1.5)
            .average()
            .orElse(0);
    noiseC =
        Math.max(
            Math.max(LEAST_NOISE_C, samples.resolutionC() / Math.sqrt(12)), Math.sqrt(variance));
  }

  /** The straight pieces that fit best at a price for each cut, by optimal partitioning. */
  List<Part> pieces() {
    double[] cheapest = new double[samples.size() + 1];
    int[] lastCut = new int[samples.size() + 1];
    for (int to = 1; to <= samples.size(); to++) {
      cheapest[to] = Double.POSITIVE_INFINITY;
      for (int from = to - 1; from >= 0; from--) {
        double cost = cheapest[from] + CUT_PRICE + misfit(spreads(new Part(from, to)));
        if (cost < cheapest[to]) {
          cheapest[to] = cost;
          lastCut[to] = from;
        }
        if (from > 0 && samples.hours(from - 1, from) > LONGEST_GAP_HOURS) {
          break;
        }
      }
    }
    List<Part> pieces = new ArrayList<>();
    for (int to = samples.size(); to > 0; to = lastCut[to]) {
      pieces.add(0, new Part(lastCut[to], to));
    }
    return pieces;
  }

  /** Cuts parts that share one slope wherever a small draw has left a step in them. */
  List<Part> cutAtSteps(List<Part> parts) {
    double[] whole = spreads(parts);
    double best = misfit(whole);
    List<Part> better = parts;
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      for (int cut = part.from + 1; cut < part.to; cut++) {
        List<Part> tried = new ArrayList<>(parts);
        tried.set(at, new Part(part.from, cut));
        tried.add(at + 1, new Part(cut, part.to));
        double[] spreads = spreads(tried);
        // A step down is what a small draw leaves, so it needs less proof than one up.
        double misfit =
            misfit(spreads)
                + (spreads[1] / spreads[0] > whole[1] / whole[0] ? DRAW_PRICE : STEP_PRICE);
        if (misfit < best) {
          best = misfit;
          better = tried;
        }
      }
    }
    return better.size() == parts.size() ? parts : cutAtSteps(better);
  }

  /** One slope for all the parts, each at its own height. */
  Rate rate(List<Part> parts) {
    double[] spreads = spreads(parts);
    int freedom = parts.stream().mapToInt(part -> part.to - part.from - 1).sum() - 1;
    return new Rate(
        -spreads[1] / spreads[0],
        noiseC * Math.sqrt(Math.max(1, misfit(spreads) / Math.max(1, freedom)) / spreads[0]));
  }

  /** NaN outside the parts. */
  double[] fittedC(List<Part> parts) {
    double perHour = rate(parts).perHour;
    double[] fittedC = new double[samples.size()];
    Arrays.fill(fittedC, Double.NaN);
    for (Part part : parts) {
      double startC =
          IntStream.range(part.from, part.to)
              .mapToDouble(i -> samples.tankC()[i] + perHour * kelvinHours[i])
              .average()
              .orElseThrow();
      IntStream.range(part.from, part.to)
          .forEach(i -> fittedC[i] = startC - perHour * kelvinHours[i]);
    }
    return fittedC;
  }

  double hours(Part part) {
    return samples.hours(part.from, part.to - 1);
  }

  double kelvinHours(Part part) {
    return kelvinHours[part.to - 1] - kelvinHours[part.from];
  }

  private double[] spreads(List<Part> parts) {
    return parts.stream().map(this::spreads).reduce(new double[4], MathArrays::ebeAdd);
  }

  /** The centred sums of x², xy and y², and the degrees of freedom about the mean. */
  private double[] spreads(Part part) {
    double[] sum = MathArrays.ebeSubtract(sums[part.to], sums[part.from]);
    int count = part.to - part.from;
    return new double[] {
      sum[2] - sum[0] * sum[0] / count,
      sum[3] - sum[0] * sum[1] / count,
      sum[4] - sum[1] * sum[1] / count,
      count - 1
    };
  }

  private double misfit(double[] spreads) {
    double squares = spreads[2] - (spreads[0] > 1e-6 ? spreads[1] * spreads[1] / spreads[0] : 0);
    return Math.max(leastVariance * spreads[3], squares) / (noiseC * noiseC);
  }
}
